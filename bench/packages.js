import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import stringPonyfills from "string-ponyfills/esbuild";
import { figure, table } from "./markdown.js";
import { bundlePackage, runOn, withCoreJs } from "./package-builds.js";
import { APPS } from "./peers/apps.js";
import { median } from "./statistics.js";

const RELEASES = [10, 12];

const sizeOf = (file) => gzipSync(readFileSync(file), { level: 9 }).length;

async function measure(name, release) {
  const [target, targets] = [`node${release}`, `node ${release}.0`];
  const subjects = {
    plain: [],
    strings: [stringPonyfills({ targets })],
    ours: [stringPonyfills({ targets, beyondStrings: true })],
    corejs3: [withCoreJs(targets)]
  };
  const files = [];
  for (const [label, plugins] of Object.entries(subjects))
    files.push(await bundlePackage(name, target, label, plugins));
  const { stdout: expected, error } = runOn(24, files[0]);
  if (error) throw new Error(`${name} fails on Node 24: ${error}`);
  const [plain, ...others] = files.map((file) => ({
    runs: runOn(release, file).stdout === expected,
    bytes: sizeOf(file) - sizeOf(files[0])
  }));
  return { name, release, plain, others };
}

export default async function packages() {
  const all = [];
  for (const name of Object.keys(APPS))
    for (const release of RELEASES) all.push(await measure(name, release));

  const crashing = all.filter(({ plain }) => !plain.runs);
  const cell = ({ runs, bytes }) => `${runs ? "runs" : "fails"}, ${figure(bytes)} B`;
  const mended = [0, 1, 2].map((index) =>
    crashing.map(({ others }) => others[index]).filter(({ runs }) => runs)
  );
  const broken = [0, 1, 2].map(
    (index) => all.filter(({ plain, others }) => plain.runs && !others[index].runs).length
  );
  const medians = mended.map((some) => figure(median(some.map(({ bytes }) => bytes))));
  const header = ["Default options", "With `beyondStrings`", "Babel with corejs3"];
  const summary = [
    [
      `Mended, of the ${crashing.length} runs that fail untouched`,
      ...mended.map(({ length }) => length)
    ],
    ["Median bytes added to one that is mended", ...medians],
    [`Broken, of the ${all.length - crashing.length} that work untouched`, ...broken]
  ];
  const rows = crashing.map(({ name, release, others }) => [
    `${name}, Node ${release}`,
    ...others.map(cell)
  ]);
  const sound = Object.keys(APPS).filter((name) => !crashing.some((run) => run.name === name));
  const overview = table(
    [`${Object.keys(APPS).length} packages on Node 10 and 12`, ...header],
    summary
  );
  const details = [
    table(["Fails untouched", ...header], rows),
    `These work untouched on both: ${sound.join(", ")}.`
  ];
  return { markdown: overview, details: details.join("\n\n") };
}
