// How many uses that must fail the gate names, beside es-check, and what each names falsely.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { globSync } from "tinyglobby";
import { buildApp } from "../test/apps/build.js";
import { STEPS } from "../test/apps/steps.js";
import { figure, table } from "./markdown.js";
import { FALSE_ALARMS_IN_APPS } from "./peers/false-alarms.js";
import { PEER_MODULES } from "./peers/index.js";
import { MARK, PLANTS, plantUses } from "./planted-uses.js";

const { runChecks } = createRequire(`${PEER_MODULES}/`)("es-check");

const TARGETS = "safari 15";
const CHARACTERS_PER_USE = 6000;
/** A use's mark follows it within this many characters. */
const REACH = 30;

async function built(app, plugins) {
  const folder = path.resolve(`.cache/gate/${app}`);
  await buildApp(app, folder, { plugins, target: "safari15" });
  return globSync("**/*.js", { cwd: folder, absolute: true });
}

/** All that makes `check --strict` fail. */
function namedByUs(files) {
  const command = [
    "entries/cli.cjs",
    "check",
    ...files,
    "--targets",
    TARGETS,
    "--strict",
    "--json"
  ];
  const { stdout } = spawnSync(process.execPath, command, {
    encoding: "utf8",
    maxBuffer: Infinity
  });
  const { findings, doubtful, unserved } = JSON.parse(stdout);
  return [...findings, ...doubtful, ...unserved].map(({ file, method, feature, line, column }) => ({
    file: path.resolve(file),
    feature: method ?? feature,
    line,
    column
  }));
}

/** It gives the features of a file, and no places. */
async function namedByEsCheck(file) {
  const config = { checkBrowser: true, checkFeatures: true, browserslistQuery: TARGETS };
  const { errors } = await runChecks([{ ...config, module: true, files: [file] }]);
  const list = /detected: (.*)\. These/.exec(errors[0]?.err.message ?? "")?.[1];
  return list ? list.replace(/ \(.*?\)/g, "").split(", ") : [];
}

const plantsIn = (file) =>
  readFileSync(file, "utf8")
    .split("\n")
    .flatMap((text, index) =>
      Array.from(text.matchAll(MARK), (match) => ({
        feature: match[1],
        line: index + 1,
        column: match.index + 1,
        around: text.slice(Math.max(match.index - 150, 0), match.index + 50)
      }))
    );

const isNameOf = (name, feature) =>
  new RegExp(`${feature}(Assertion)?$`, "i").test(name.replace(/\W/g, ""));

async function plantedIn(app) {
  const files = await built(app, plantUses(CHARACTERS_PER_USE));
  const ours = namedByUs(files);
  const all = [];
  for (const file of files) {
    const plants = plantsIn(file);
    const theirs = plants.length > 0 ? await namedByEsCheck(file) : [];
    for (const plant of plants) {
      const isAt = ({ line, column }) =>
        line === plant.line && column < plant.column && plant.column - column < REACH;
      const names = [
        ours.filter((use) => use.file === file && isAt(use)).map(({ feature }) => feature),
        theirs
      ];
      const isNamed = names.map((some) => some.some((name) => isNameOf(name, plant.feature)));
      all.push({ ...plant, isNamed });
    }
  }
  return all;
}

/** For each tool, the features that it names in the app as it is. */
async function namedInUntouched(app) {
  const files = await built(app, []);
  const theirs = [];
  for (const file of files) theirs.push(...(await namedByEsCheck(file)));
  return [namedByUs(files).map(({ feature }) => feature), theirs].map((names) =>
    [...new Set(names)].map((name) => ({
      name,
      app,
      isFalse: Object.hasOwn(FALSE_ALARMS_IN_APPS[app] ?? {}, name)
    }))
  );
}

export default async function gate() {
  const plants = [];
  const named = [[], []];
  for (const app of Object.keys(STEPS)) {
    plants.push(...(await plantedIn(app)));
    (await namedInUntouched(app)).forEach((names, tool) => named[tool].push(...names));
  }

  const ratesOf = (some) =>
    [0, 1].map((tool) => {
      const { length } = some.filter(({ isNamed }) => isNamed[tool]);
      return `${figure(length)} (${figure((100 * length) / some.length, 2)}%)`;
    });
  const header = ["", "`check --strict`", "es-check"];
  const falsely = named.map((names) => names.filter(({ isFalse }) => isFalse));
  const listed = (names) => [...new Set(names.map(({ name }) => `\`${name}\``))].join(", ") || "—";
  const byFeature = Object.keys(PLANTS).map((feature) => [
    feature,
    ...ratesOf(plants.filter((plant) => plant.feature === feature))
  ]);
  return {
    details: [
      table(header, byFeature),
      ...plants.filter(({ isNamed }) => !isNamed[0]).map(({ around }) => `Missed: ${around}`),
      ...named.map((names) => names.map(({ app, name }) => `${app}: ${name}`).join(", "))
    ].join("\n\n"),
    markdown: table(header, [
      [`Planted uses that are named, of ${figure(plants.length)}`, ...ratesOf(plants)],
      ["Features named in the untouched apps", ...named.map(({ length }) => length)],
      ["False alarms among them", ...falsely.map(({ length }) => length)],
      ["What was named falsely", ...falsely.map(listed)]
    ])
  };
}
