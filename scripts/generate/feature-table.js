// What has no ponyfill here, and can only be named. All of it is from browser-compat-data.
import { createRequire } from "node:module";
import { catalogue } from "../../dist/esm/src/catalogue/built-ins.js";
import { compareVersions } from "../../dist/esm/src/catalogue/compare-versions.js";
import { coreJsKeyOf, coreJsKeyOfModule } from "../../dist/esm/src/catalogue/core-js.js";
import { MDN_NAMES } from "./support-table.js";

const require = createRequire(import.meta.url);
const { api, browsers, javascript } = require("@mdn/browser-compat-data");
const { builtins, regular_expressions: syntax } = javascript;
const IN_CORE_JS = new Set(require("core-js-compat/modules.json").map(coreJsKeyOfModule));
const ENGINES = Object.keys(MDN_NAMES).filter((engine) => MDN_NAMES[engine]);

/** The data does not tell what releases before these had. */
const FLOORS = { android: "4.4", ie: "6", opera: "9.5", opera_mobile: "11" };

const OF_REGEXPS = {
  lookbehind: syntax.lookbehind_assertion,
  "named-groups": syntax.named_capturing_group,
  "duplicate-named-groups": syntax.named_capturing_group.duplicate_named_capturing_groups,
  "unicode-properties": syntax.unicode_character_class_escape,
  modifiers: syntax.modifier,
  "flag-d": builtins.RegExp.hasIndices,
  "flag-s": builtins.RegExp.dotAll,
  "flag-u": builtins.RegExp.unicode,
  "flag-v": builtins.RegExp.unicodeSets,
  "flag-y": builtins.RegExp.sticky
};

/** The data lists these with the globals, though no program can name them. */
const UNNAMED = /^(TypedArray|Async(Function|Generator\w*|Iterator)|Generator\w*|Segments)$/;
/** Node has these too, but code that uses them is written for a page, or is in a module there. */
const OF_PAGES = /^(navigator|Navigator|\w*Storage|Window|Worker\w*|Lock\w*|console)$/;
/** The owners whose instances the rules can tell. */
const WITH_METHODS =
  /^(Array(Buffer)?|DataView|(Weak)?(Map|Set)|Promise|Uint8Array|Intl\.\w+Format)$/;

const isStandard = ({ __compat: { status } = {} }) => status?.standard_track && !status.deprecated;
const childrenOf = (entry) =>
  Object.entries(entry).filter(([name, child]) => isStandard(child) && !UNNAMED.test(name));
const specOf = ({ __compat }) => String(__compat.spec_url).split("#").at(-1);

/** Such as an error's `cause`, which the data lists as it does a static. */
const isInstanceData = (owner, name) =>
  /Error$|^Function$/.test(owner) && !/^(isError|captureStackTrace)$/.test(name);

function membersOf(owner, entry) {
  return childrenOf(entry).flatMap(([name, member]) => {
    const spec = specOf(member);
    if (owner === "Intl" && /^[A-Z]/.test(name))
      return [[`Intl.${name}`, member], ...membersOf(`Intl.${name}`, member)];
    const isMethod = /^[a-z][a-zA-Z\d]*$/.test(name) && !/^sec-get-|^sec-properties/.test(spec);
    if (!isMethod || (owner === "Symbol" && !/^(for|keyFor)$/.test(name))) return [];
    if (!/prototype[.%]/.test(spec))
      return isInstanceData(owner, name) ? [] : [[`${owner}.${name}`, member]];
    return WITH_METHODS.test(owner) ? [[`${owner}.prototype.${name}`, member]] : [];
  });
}

function ofEcmaScript() {
  return childrenOf(builtins).flatMap(([name, entry]) => [
    [name, entry],
    ...membersOf(name, entry)
  ]);
}

function sharedWithNode() {
  return childrenOf(api)
    .filter(([name, entry]) => !OF_PAGES.test(name) && versionOf(entry, "node") !== "-")
    .flatMap(([name, entry]) => [
      [name, entry],
      ...childrenOf(entry)
        .filter(([member]) => member.endsWith("_static"))
        .map(([member, own]) => [`${name}.${member.replace("_static", "")}`, own])
    ]);
}

/** "0" if no release is known to lack it, and "-" if all do. */
function versionOf({ __compat }, engine) {
  const name = MDN_NAMES[engine];
  const statements = [__compat.support[name] ?? []]
    .flat()
    .filter((one) => one.version_added && !one.flags && !one.prefix && !one.alternative_name);
  const current = statements.find((one) => !one.version_removed);
  if (!current || current.version_added === "preview") return "-";
  // In a browser, a partial one is there. In Node it is a module's export, and no global.
  const versions = (engine === "node" ? [current] : statements).map((one) => one.version_added);
  if (versions.some((version) => version.startsWith("≤"))) return "0";
  const [first] = versions.sort(compareVersions);
  const [oldest] = Object.keys(browsers[name].releases).sort(compareVersions);
  return compareVersions(first, FLOORS[engine] ?? oldest) <= 0 ? "0" : first.replace(/(\.0)+$/, "");
}

function rowOf([name, entry]) {
  const [, edition = 0] = /ecmascript-(\d+)/.exec(entry.__compat.tags) ?? [];
  const versions = ENGINES.map((engine) => versionOf(entry, engine)).join(" ");
  return [name, versions, Number(edition), IN_CORE_JS.has(coreJsKeyOf(name))];
}

export function featureRows() {
  return [...ofEcmaScript(), ...sharedWithNode(), ...Object.entries(OF_REGEXPS)]
    .filter(([name]) => !catalogue.some(({ fullName }) => fullName === name))
    .map(rowOf)
    .filter(([, versions]) => !versions.split(" ").every((version) => version === "0"));
}

export function featureTable() {
  const version = require("../../package.json").devDependencies["@mdn/browser-compat-data"];
  return `// Generated by \`npm run generate\` from @mdn/browser-compat-data ${version}. NOTICE has its licence.

export const FEATURE_ENGINES: readonly string[] = ${JSON.stringify(ENGINES)};

/** The versions are the first of each engine above, or "-" for none. An unknown edition is 0. */
export const FEATURE_ROWS: readonly [name: string, versions: string, edition: number, isInCoreJs: boolean][] = [
${featureRows()
  .map((row) => `  ${JSON.stringify(row)}`)
  .join(",\n")}
];
`;
}
