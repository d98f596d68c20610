// Each polyfill that the summary names is pasted as it says, and then tried in a browser that needs it.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import path from "node:path";
import stringPonyfills from "string-ponyfills/vite";
import { createLogger, build as viteBuild } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { namedByCheck } from "../support/check.js";
import { writeFiles } from "../support/project.js";
import { NO_OLD_BROWSERS, visit } from "./browsers.js";

/** For each feature, an expression that gives a promise of `true` if it works. */
const USES = {
  AbortController:
    "new Promise((done) => { const c = new AbortController(); fetch('/', { signal: c.signal }).catch((e) => done(e.name === 'AbortError')); c.abort(); })",
  BroadcastChannel:
    "new Promise((done) => { new BroadcastChannel('a').onmessage = (e) => done(e.data === 1); new BroadcastChannel('a').postMessage(1); })",
  customElements:
    "new Promise((done) => { customElements.define('x-a', class extends HTMLElement { connectedCallback() { done(true); } }); document.body.appendChild(document.createElement('x-a')); })",
  "new EventTarget":
    "new Promise((done) => { const t = new EventTarget(); t.addEventListener('a', () => done(true)); t.dispatchEvent(new Event('a')); })",
  fetch: "fetch('/').then((response) => response.ok)",
  IntersectionObserver:
    "new Promise((done) => new IntersectionObserver(() => done(true)).observe(document.body))",
  ResizeObserver:
    "new Promise((done) => new ResizeObserver(() => done(true)).observe(document.body))",
  requestIdleCallback: "new Promise((done) => requestIdleCallback(() => done(true)))",
  TextEncoder: "new TextEncoder().encode('é').length === 2",
  "Promise.any": "Promise.any([Promise.reject(), true])"
};

/** Chromium 56 has these, so they are taken away, and a target that lacks them is added. */
const DELETED = [
  "BroadcastChannel",
  "customElements",
  "fetch",
  "IntersectionObserver",
  "requestIdleCallback",
  "TextEncoder"
];
const TARGETS = "chrome 56, edge 13";

async function build(root, code) {
  writeFiles(root, {
    "main.js": code,
    "public/index.html": '<body style="height: 9px"><script src="/main.js"></script>'
  });
  const lines = [];
  await viteBuild({
    root,
    configFile: false,
    customLogger: { ...createLogger("silent"), info: (line) => lines.push(line) },
    logLevel: "silent",
    plugins: [stringPonyfills({ targets: TARGETS, beyondStrings: true })],
    build: {
      target: ["chrome56", "edge13"],
      rollupOptions: {
        input: path.join(root, "main.js"),
        output: { format: "iife", entryFileNames: "main.js" }
      }
    }
  });
  return /string-ponyfills: [^]*/.exec(lines.join("\n"))?.[0] ?? "";
}

test.skipIf(NO_OLD_BROWSERS).each(Object.entries(USES))("%s", async (feature, use) => {
  // Inside this folder, where the polyfills are installed.
  mkdirSync(path.join(import.meta.dirname, ".cache"), { recursive: true });
  const root = mkdtempSync(path.join(import.meta.dirname, ".cache/advice-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const code = `Promise.resolve(${use}).then((works) => document.body.append("Works: " + works));`;

  const summary = await build(root, code);
  expect(summary).toContain(`  ${feature} (`);
  const block = summary.match(/^ {4}import .*/gm).join("\n");
  expect(await build(root, `${block}\n${code}`)).toBe("");
  expect(await namedByCheck(root, "dist", "--targets", TARGETS, "--beyond-strings")).toEqual([]);

  const setup = DELETED.includes(feature) ? `delete self.${feature}` : "";
  const report = await visit(
    path.join(root, "dist"),
    "Chromium 56",
    [{ text: "Works: true" }],
    setup
  );
  expect(report).toMatchObject({ failed: [], errors: [] });
});
