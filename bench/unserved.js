// What our summary and es-check name in real bundles, against what the real engines do with them.
import { createRequire } from "node:module";
import stringPonyfills from "string-ponyfills/esbuild";
import { table } from "./markdown.js";
import { bundlePackage, runOn } from "./package-builds.js";
import { APPS } from "./peers/apps.js";
import { FALSE_ALARMS } from "./peers/false-alarms.js";
import { PEER_MODULES } from "./peers/index.js";

const { runChecks } = createRequire(`${PEER_MODULES}/`)("es-check");

const TARGETS = [
  { target: "safari14", targets: "safari 14" },
  { target: "node12", targets: "node 12.22", release: 12 },
  { target: "node10", targets: "node 10.24", release: 10 }
];

/** Syntax is the compiler's job, and es-check cannot know that the String methods are guarded. */
const OUT_OF_SCOPE = /^(String|PrivateClass)/;

async function namedByUs(name, { target, targets }) {
  const plugins = [stringPonyfills({ targets, unserved: "error", exclude: ["syntax"] })];
  const summary = await bundlePackage(name, target, "named", plugins).then(
    () => "",
    ({ errors }) => errors[0].text
  );
  const lines = summary.matchAll(/^ {2}(?:.* cannot load, because of )?(?:the )?(\S+)/gm);
  return Array.from(lines, ([, feature]) => feature);
}

async function namedByEsCheck(file, { targets }) {
  const config = { checkBrowser: true, checkFeatures: true, browserslistQuery: targets };
  const { errors } = await runChecks([{ ...config, files: [file] }]);
  const list = /detected: (.*)\. These/.exec(errors[0]?.err.message ?? "")?.[1];
  return list
    ? list
        .replace(/ \(.*?\)/g, "")
        .split(", ")
        .filter((name) => !OUT_OF_SCOPE.test(name))
    : [];
}

const spelling = (name) => name.replace(/\.prototype|\W/g, "").toLowerCase();

async function measure(name, { target, targets, release }) {
  const file = await bundlePackage(name, target, "strings", [stringPonyfills({ targets })]);
  const error = release && runOn(release, file).error;
  const lacked =
    error && (/(\w+) is not (defined|a function|a constructor)/.exec(error)?.[1] ?? error);
  const tools = [
    await namedByUs(name, { target, targets }),
    await namedByEsCheck(file, { targets })
  ];
  return {
    name,
    crashes: Boolean(error),
    tools: tools.map((named) => ({
      named,
      missed:
        lacked && !named.some((one) => spelling(one).endsWith(spelling(lacked))) ? [lacked] : [],
      falsely: named.filter((one) =>
        Object.keys(FALSE_ALARMS[name] ?? {}).some((label) => spelling(label) === spelling(one))
      )
    }))
  };
}

export default async function unserved() {
  const all = [];
  for (const target of TARGETS)
    for (const name of Object.keys(APPS)) all.push(await measure(name, target));

  const listOf = (key, tool) => all.flatMap(({ tools }) => tools[tool][key]);
  const counts = (key) => [0, 1].map((tool) => listOf(key, tool).length);
  const kinds = (key) =>
    [0, 1].map(
      (tool) => [...new Set(listOf(key, tool))].map((one) => `\`${one}\``).join(", ") || "—"
    );
  const crashes = all.filter((one) => one.crashes).length;
  return {
    markdown: table(
      [`${all.length} bundles`, "Our summary", "es-check"],
      [
        [`Crashes missed, of ${crashes}`, ...counts("missed")],
        ["What was missed", ...kinds("missed")],
        ["Features named", ...counts("named")],
        ["False alarms among them", ...counts("falsely")],
        ["What was named falsely", ...kinds("falsely")]
      ]
    )
  };
}
