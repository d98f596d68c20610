// Real apps in real old browsers, beside @vitejs/plugin-legacy.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { globSync } from "tinyglobby";
import { visit } from "../test/apps/browsers.js";
import { STEPS } from "../test/apps/steps.js";
import { buildInChild } from "./app-builds.js";
import { figure, table, times } from "./markdown.js";
import { median, sum } from "./statistics.js";

const SUBJECTS = {
  none: "Vite alone",
  ours: "string-ponyfills",
  polyfills: "plugin-legacy's polyfills",
  chunks: "plugin-legacy's chunks"
};

/** These browsers load only the legacy chunks, where there are any. */
const sizeOf = (cwd, subject) =>
  sum(
    globSync(subject === "chunks" ? "**/*-legacy-*.js" : "**/*.js", { cwd, absolute: true }).map(
      (file) => gzipSync(readFileSync(file), { level: 9 }).length
    )
  );

async function measure(app, version) {
  const all = [];
  for (const subject of Object.keys(SUBJECTS)) {
    const { folder, time } = buildInChild(app, subject, version);
    const { failed } = await visit(folder, `Firefox ${version}`, STEPS[app]);
    all.push({ runs: failed.length === 0, size: sizeOf(folder, subject), time });
  }
  return all.map(({ runs, size, time }) => ({
    runs,
    added: (size - all[0].size) / 1000,
    ratio: time / all[0].time
  }));
}

export default async function apps() {
  const rows = [];
  for (const app of Object.keys(STEPS))
    for (const version of ["68", "78"])
      rows.push([`${app}, Firefox ${version}`, await measure(app, version)]);

  const labels = Object.values(SUBJECTS);
  const each = (describe) => labels.map((_, index) => describe(rows.map(([, all]) => all[index])));
  const overview = table(
    ["Four apps in Firefox 68 and 78", ...labels],
    [
      [
        `Runs that work, of ${rows.length}`,
        ...each((all) => all.filter(({ runs }) => runs).length)
      ],
      [
        "Median kB added, gzipped",
        ...each((all) => figure(median(all.map(({ added }) => added)), 1))
      ],
      ["Median time of the build", ...each((all) => times(median(all.map(({ ratio }) => ratio))))]
    ]
  );
  const cell = ({ runs, added }) => `${runs ? "works" : "fails"}, ${figure(added, 1)} kB`;
  const details = table(
    ["Run", ...labels],
    rows.map(([name, all]) => [name, ...all.map(cell)])
  );
  return { markdown: `${overview}\n\n${details}`, readme: overview };
}
