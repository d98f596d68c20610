// node apps-child.js app subject version folder: one Vite build of a real app, timed from the process's start.
import { buildApp } from "../test/apps/build.js";

const [app, subject, version, folder] = process.argv.slice(2);
const targets = `firefox ${version}`;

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

await buildApp(app, folder, { plugins: await SUBJECTS[subject](), target: `firefox${version}` });
console.log(JSON.stringify({ time: performance.now() }));
