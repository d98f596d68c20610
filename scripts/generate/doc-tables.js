import { readFileSync } from "node:fs";
import { ALL_EXCUSES } from "../../dist/esm/src/audit/all-excuses.js";
import { catalogue } from "../../dist/esm/src/catalogue/built-ins.js";
import { compareVersions } from "../../dist/esm/src/catalogue/compare-versions.js";
import { OLDEST_HOSTS } from "../../dist/esm/src/catalogue/host-versions.js";
import { support } from "../../dist/esm/src/catalogue/support.generated.js";
import { costOf } from "../../dist/esm/src/plan/prelude/cost.js";
import { replaceSection } from "./replace-section.js";
import { unicodeVersion } from "./unicode-tables.js";

const ENGINES = {
  chrome: "Chrome",
  edge: "Edge",
  firefox: "Firefox",
  safari: "Safari",
  ios: "iOS",
  samsung: "Samsung",
  node: "Node",
  ie: "IE",
  hermes: "Hermes",
  "react-native": "React Native"
};
const HOSTS = [
  ...["@babel/core", "babel-loader", "metro", "vite", "vue", "svelte", "webpack", "swc-loader"],
  ...["@rspack/core", "@rsbuild/core", "rollup", "rolldown", "tsdown", "esbuild", "bun"],
  ...["@swc/core", "@swc/cli", "@swc/jest", "@vitejs/plugin-react-swc", "jest", "next"],
  ...["astro", "@sveltejs/kit", "nuxt", "@yarnpkg/cli-dist"]
];
const INSTALLS = [".", "test/babel8", "test/tools", "test/frameworks"];
/** Installed only to test the error that it gets. */
const REFUSED = "rollup2";

const read = (file) => readFileSync(file, "utf8");

const table = (header, rows) =>
  [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

function labelOf({ name, fullName, owner, kind, isBeyondStrings }) {
  if (kind !== "instance" || isBeyondStrings) return `\`${fullName}\``;
  return owner === "Array" ? `\`${name}\` of arrays` : `\`${name}\``;
}

export function methodsPage() {
  const rowOf = (method) => {
    const firstGood = Object.keys(ENGINES).map((engine) => {
      const [, sound] = support[method.slug]?.[engine] ?? [];
      return sound === "0" ? "all" : (sound?.replace(/(\.0)+$/, "") ?? "none");
    });
    return [labelOf(method), ...firstGood, `${costOf([method.slug])} B`, method.mends ?? ""];
  };
  const header = ["Method", ...Object.values(ENGINES), "Bytes"];
  const rowsOf = (isWanted) =>
    catalogue.filter(({ isBeyondStrings = false }) => isBeyondStrings === isWanted).map(rowOf);
  const methods = table([...header, "Defect mended"], rowsOf(false));
  const others = table(
    header,
    rowsOf(true).map((cells) => cells.slice(0, -1))
  );
  const unicode = `\`normalize\` follows Unicode ${unicodeVersion()}.`;
  const page = replaceSection(read("docs/methods.md"), "methods", `${methods}\n\n${unicode}`);
  return replaceSection(page, "beyond-strings", others);
}

/** The versions that the tests install by this name, or under an alias of it. */
function testedVersionsOf(host) {
  const versions = INSTALLS.flatMap((folder) => {
    const { packages } = JSON.parse(read(`${folder}/package-lock.json`));
    return Object.keys(packages[""].devDependencies).flatMap((alias) => {
      const { name = alias, version } = packages[`node_modules/${alias}`];
      return name === host && alias !== REFUSED ? version : [];
    });
  });
  return [...new Set(versions)].sort(compareVersions);
}

export function summaryPage() {
  const rows = ALL_EXCUSES.map(({ name, meaning }) => [`\`${name}\``, meaning]);
  return replaceSection(read("docs/summary.md"), "excuses", table(["Rule", "What it means"], rows));
}

export function setupPage() {
  const rows = HOSTS.map((name) => [
    `\`${name}\``,
    OLDEST_HOSTS[name] ?? "",
    testedVersionsOf(name).join(", ")
  ]);
  return replaceSection(
    read("docs/setup.md"),
    "versions",
    table(["Package", "Oldest", "Tested"], rows)
  );
}
