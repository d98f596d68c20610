// node apps-child.js app subject version folder: one Vite build of a real app, timed from the process's start.
import { MessagePort } from "node:worker_threads";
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

// Each file that is parsed is sent to the parser's thread.
const parsed = [];
const { postMessage } = MessagePort.prototype;
MessagePort.prototype.postMessage = function (message, ...rest) {
  if (message?.[1]?.file) parsed.push(message[1].file);
  return postMessage.call(this, message, ...rest);
};

await buildApp(app, folder, { plugins: await SUBJECTS[subject](), target: `firefox${version}` });
const result = {
  time: performance.now(),
  files: parsed.length,
  bytes: parsed.reduce((all, { code }) => all + code.length, 0)
};
if (subject === "ignore") {
  const { findSites } = await import("string-ponyfills");
  const hasSite = ({ code, filename }) =>
    findSites(code, { filename, targets, beyondStrings: true }).length > 0;
  result.withSites = [...parsed].filter(hasSite).length;
}
console.log(JSON.stringify(result));
