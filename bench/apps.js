// Real apps in real old browsers, beside @vitejs/plugin-legacy.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { globSync } from "tinyglobby";
import { TARGETS, visit } from "../test/apps/browsers.js";
import { STEPS } from "../test/apps/steps.js";
import { buildInChild } from "./app-builds.js";
import { figure, table } from "./markdown.js";
import { median, sum } from "./statistics.js";

const SUBJECTS = {
  none: "Vite alone",
  ours: "string-ponyfills",
  polyfills: "plugin-legacy's polyfills",
  chunks: "plugin-legacy's chunks"
};

const BROWSERS = ["WebKit", "Chromium 69", "Firefox 68", "Firefox 78"];

/** These browsers load only the legacy chunks, where there are any. */
const sizeOf = (cwd, subject) =>
  sum(
    globSync(subject === "chunks" ? "**/*-legacy-*.js" : "**/*.js", { cwd, absolute: true }).map(
      (file) => gzipSync(readFileSync(file), { level: 9 }).length
    )
  );

async function measure(app, browser) {
  const all = [];
  for (const subject of Object.keys(SUBJECTS)) {
    const { folder } = buildInChild(app, subject, TARGETS[browser]);
    const { failed } = await visit(folder, browser, STEPS[app]);
    all.push({ runs: failed.length === 0, size: sizeOf(folder, subject) });
  }
  return all.map(({ runs, size }) => ({ runs, added: (size - all[0].size) / 1000 }));
}

const labelOf = (browser) => (browser === "WebKit" ? "Safari 16.0's engine" : browser);

/** How many of the apps work under each subject, and the median of what that adds. */
function overviewRow(browser, runs) {
  const cells = Object.keys(SUBJECTS).map((_, index) => {
    const own = runs.map(({ results }) => results[index]);
    const working = own.filter((one) => one.runs).length;
    return `${working} of ${own.length}, +${figure(median(own.map(({ added }) => added)), 1)} kB`;
  });
  return [labelOf(browser), ...cells];
}

export default async function apps() {
  const runs = [];
  for (const browser of BROWSERS)
    for (const app of Object.keys(STEPS))
      runs.push({ browser, app, results: await measure(app, browser) });

  const labels = Object.values(SUBJECTS);
  const overview = table(
    ["Apps that work, and median size added", ...labels],
    BROWSERS.map((browser) =>
      overviewRow(
        browser,
        runs.filter((run) => run.browser === browser)
      )
    )
  );
  const cell = ({ runs, added }) => `${runs ? "works" : "fails"}, ${figure(added, 1)} kB`;
  const details = table(
    ["Run", ...labels],
    runs.map(({ app, browser, results }) => [`${app}, ${labelOf(browser)}`, ...results.map(cell)])
  );
  return { markdown: `${overview}\n\n${details}`, readme: overview };
}
