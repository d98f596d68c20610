// Runs the web-platform-tests of the web's ponyfills in a current Chromium, with each in its native's place.
// WPT names a checkout of https://github.com/web-platform-tests/wpt.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { visit } from "../test/apps/browsers.js";
import { bundle } from "./size/bundle.js";

const FILES = [
  "dom/abort/abort-signal-any.any.js",
  "dom/abort/AbortSignal.any.js",
  "dom/abort/timeout.any.js",
  "html/webappapis/microtask-queuing/queue-microtask.any.js",
  "html/webappapis/structured-clone/structured-clone.any.js",
  "url/url-statics-canparse.any.js",
  "url/url-statics-parse.any.js"
];

/** docs/methods.md lists these as limits. */
const KNOWN_FAILURES = /fire in the right order|FileList|ImageBitmap|^MessagePort$/;

const PONYFILLS = {
  "abort-signal-any": "AbortSignal",
  "abort-signal-timeout": "AbortSignal",
  "queue-microtask": "self",
  "structured-clone": "self",
  "url-can-parse": "URL",
  "url-parse": "URL"
};

const checkout = process.env.WPT;
if (!checkout || !existsSync(path.join(checkout, "resources/testharness.js"))) {
  console.error("Set WPT to a checkout of https://github.com/web-platform-tests/wpt.");
  process.exit(2);
}

const methods = path.resolve(import.meta.dirname, "../dist/cjs/polyfills/methods");
const install = bundle(
  Object.entries(PONYFILLS)
    .map(
      ([slug, owner]) =>
        `Object.assign(${owner}, require(${JSON.stringify(path.join(methods, slug))}));`
    )
    .join("\n")
);

const REPORT = `setup({ output: false });
  add_completion_callback((tests) => document.body.append(
    "Finished" + encodeURIComponent(JSON.stringify(tests.map(({ name, status }) => [name, status === 0])))
  ));`;

/** A file, after the scripts that its header asks for. */
function withDependencies(file) {
  const code = readFileSync(path.join(checkout, file), "utf8");
  const asked = Array.from(code.matchAll(/^\/\/ META: script=(.*)/gm), ([, url]) =>
    path.join(checkout, url.startsWith("/") ? "" : path.dirname(file), url)
  );
  return [...asked.filter(existsSync).map((one) => readFileSync(one, "utf8")), code];
}

async function resultsOf(file) {
  const folder = mkdtempSync(path.join(tmpdir(), "wpt-"));
  const harness = readFileSync(path.join(checkout, "resources/testharness.js"), "utf8");
  const scripts = [install, harness, REPORT, ...withDependencies(file)];
  scripts.forEach((code, index) => writeFileSync(path.join(folder, `${index}.js`), code));
  const tags = scripts.map((_, index) => `<script src="/${index}.js"></script>`);
  writeFileSync(path.join(folder, "index.html"), `<!doctype html><body>${tags.join("")}`);
  const { text } = await visit(folder, "Chromium", [{ text: "Finished" }]);
  rmSync(folder, { recursive: true });
  const [, results] = text.split("Finished");
  return results ? JSON.parse(decodeURIComponent(results)) : [["The file did not finish", false]];
}

for (const file of FILES) {
  if (!existsSync(path.join(checkout, file))) {
    console.log(`${file}: not in this checkout`);
    continue;
  }
  const results = await resultsOf(file);
  const failed = results.flatMap(([name, passes]) => (passes ? [] : name));
  console.log(`${file}: ${results.length - failed.length} of ${results.length} pass`);
  for (const name of failed)
    console.log(`  ${KNOWN_FAILURES.test(name) ? "known" : "FAILS"}: ${name}`);
  if (failed.some((name) => !KNOWN_FAILURES.test(name))) process.exitCode = 1;
}
