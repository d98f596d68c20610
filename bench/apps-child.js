// node apps-child.js app subject targets folder: one Vite build of a real app, timed from the process's start.
import { buildApp } from "../test/apps/build.js";

const [app, subject, targets, folder] = process.argv.slice(2);

const ours = async (options) =>
  (await import("string-ponyfills/vite")).default({ beyondStrings: true, ...options });
const legacy = async (options) => (await import("@vitejs/plugin-legacy")).default(options);
const SUBJECTS = {
  none: () => [],
  ours,
  ignore: () => ours({ unserved: "ignore" }),
  polyfills: () =>
    legacy({ modernTargets: targets, modernPolyfills: true, renderLegacyChunks: false }),
  chunks: () => legacy({ targets })
};

await buildApp(app, folder, {
  plugins: await SUBJECTS[subject](),
  target: targets.replace(" ", "")
});
console.log(JSON.stringify({ time: performance.now(), peakKb: process.resourceUsage().maxRSS }));
