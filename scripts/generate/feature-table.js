// What has no ponyfill here, and can only be named. All of it is from browser-compat-data.
import { createRequire } from "node:module";
import { catalogue } from "../../dist/esm/src/catalogue/built-ins.js";
import { compareVersions } from "../../dist/esm/src/catalogue/compare-versions.js";
import { coreJsKeyOf, coreJsKeyOfModule } from "../../dist/esm/src/catalogue/core-js.js";
import { SYNTAX } from "../../dist/esm/src/catalogue/syntax.js";
import { MDN_NAMES, MOBILE_NAMES } from "./support-table.js";
import { unicodeRows } from "./unicode-rows.js";

const require = createRequire(import.meta.url);
const { api, browsers, html, javascript } = require("@mdn/browser-compat-data");
const { builtins, regular_expressions: syntax } = javascript;
const CORE_JS_ENTRIES = new Map(
  Object.keys(require("core-js-compat/entries.json"))
    .filter((entry) => entry.startsWith("core-js/actual/") && !/virtual|instance/.test(entry))
    .map((entry) => [coreJsKeyOfModule(entry.slice("core-js/actual/".length)), entry])
);
/** It has entries for these, but adds only members to them. */
const NOT_IN_CORE_JS = /^(JSON|Math|Function|RegExp|Error|Number|Object|Array|String|Date)$/;
const DATA_NAMES = { ...MDN_NAMES, ...MOBILE_NAMES };
const ENGINES = Object.keys(DATA_NAMES).filter((engine) => DATA_NAMES[engine]);

/** How the notes on partial support say that some devices, systems or contexts have none. */
const MAY_BE_ABSENT = new RegExp(
  [
    ...["not present", "is undefined", "not exposed", "not enabled", "implemented via"],
    ...["only (available|exposed|supported on)", "available only", "supported on", "but not on"],
    "supports (windows|macos)"
  ].join("|"),
  "i"
);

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
/** The objects of which a page has one, with their classes. */
const PAGE_OBJECTS = {
  document: "Document",
  history: "History",
  location: "Location",
  navigator: "Navigator",
  screen: "Screen",
  visualViewport: "VisualViewport"
};
/** The owners whose instances the rules can tell. */
const WITH_METHODS =
  /^(Array(Buffer)?|DataView|(Weak)?(Map|Set)|Promise|Iterator|Uint8Array|Intl\.\w+Format)$/;

/** The data has no edition for these. The rest of the language's untagged rows came after 2025. */
const EDITIONS = [
  [/^flag-[uy]$/, 2015],
  [/^(lookbehind|named-groups|unicode-properties)$/, 2018],
  [/^(flag-v$|ArrayBuffer\.prototype\.transfer)/, 2024],
  [/^(Set\.|Iterator(?!\.(concat|zip))|duplicate-|modifiers)|[fF](loat)?16/, 2025]
];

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
    if (owner === "Symbol" && name === "description")
      return [["Symbol.prototype.description", member]];
    if (!isMethod || (owner === "Symbol" && !/^(for|keyFor|replace)$/.test(name))) return [];
    if (!/prototype[.%]/.test(spec))
      return isInstanceData(owner, name) ? [] : [[`${owner}.${name}`, member]];
    return WITH_METHODS.test(owner) ? [[`${owner}.prototype.${name}`, member]] : [];
  });
}

function ofEcmaScript() {
  // The entry `Iterator` dates from the prototype that had no name.
  const own = (name, entry) => (name === "Iterator" ? entry.Iterator : entry);
  return childrenOf(builtins).flatMap(([name, entry]) => [
    [name, own(name, entry)],
    ...membersOf(name, entry)
  ]);
}

const isInNode = (name) =>
  !OF_PAGES.test(name) && api[name] && versionOf(api[name], "node") !== "-";

/** The globals of pages and workers, their statics, and the methods of those that Node has too. */
function ofTheWeb() {
  const isProperty = ([name]) => /^[a-z][a-zA-Z\d]*$/.test(name) && !(name in api);
  const ofWindow = new Map(
    [api.WorkerGlobalScope, api.Window].flatMap(childrenOf).filter(isProperty)
  );
  const rows = childrenOf(api).flatMap(([name, entry]) => [
    [name, entry],
    ...childrenOf(entry).flatMap(([member, own]) => {
      if (member === name) return isLater(own, entry) ? [[`new ${name}`, own]] : [];
      if (member.endsWith("_static")) return [[`${name}.${member.replace("_static", "")}`, own]];
      // Code tests for a constructor by a member that came with it.
      const isWanted = isInNode(name) || (name in entry && !isLater(own, entry[name]));
      const isMethod =
        isWanted && isProperty([member]) && member !== "transferable" && isLater(own, entry);
      return isMethod ? [[`${name}.prototype.${member}`, own]] : [];
    })
  ]);
  // What only pages have is not missing on a server: code that uses it does not run there.
  const ofPageObjects = Object.entries(PAGE_OBJECTS).flatMap(([name, owner]) =>
    childrenOf(api[owner])
      .filter(isProperty)
      .map(([member, own]) => [`${name}.${member}`, own])
  );
  return [...rows, ...ofWindow, ...ofPageObjects].map(([name, entry]) => [
    name,
    entry,
    !isInNode(/\w+(?=\.|$)/.exec(name)[0])
  ]);
}

const isLater = (member, owner) =>
  ENGINES.some((engine) => versionOf(member, engine) !== versionOf(owner, engine));

/** The releases that have it, as "18.17<19,20.3". "0" if none is known to lack it, and "-" if all do. */
function versionOf({ __compat }, engine) {
  const name = DATA_NAMES[engine];
  const all = [__compat.support[name] ?? []]
    .flat()
    .filter(
      (one) => /\d/.test(one.version_added) && !one.flags && !one.prefix && !one.alternative_name
    );
  // In Node, a partial one may be a module's export, and no global.
  const absence = engine === "node" ? /module|import|require/ : MAY_BE_ABSENT;
  const mayBeAbsent = (one) => one.partial_implementation && absence.test(one.notes);
  const [oldest] = Object.keys(browsers[name].releases).sort(compareVersions);
  const short = (version) => version?.replace(/^≤|(\.0)+$/g, "");
  const ranges = all
    .filter((one) => !mayBeAbsent(one))
    .map(({ version_added: added, version_removed: removed }) => [
      added.startsWith("≤") || compareVersions(added, FLOORS[engine] ?? oldest) <= 0
        ? "0"
        : short(added),
      /\d/.test(removed) ? short(removed) : undefined
    ])
    .sort(([one], [other]) => compareVersions(one, other));
  const joined = [];
  for (const [from, until] of ranges) {
    const last = joined.at(-1);
    if (!last || (last[1] && compareVersions(last[1], from) < 0)) joined.push([from, until]);
    else if (last[1]) last[1] = until && (compareVersions(until, last[1]) > 0 ? until : last[1]);
  }
  return joined.map((range) => range.filter(Boolean).join("<")).join() || "-";
}

function editionOf(name, entry) {
  const [, tagged] = /ecmascript-(\d+)/.exec(entry.__compat.tags) ?? [];
  const known = SYNTAX[name]?.[1] ?? EDITIONS.find(([names]) => names.test(name))?.[1];
  if (!name.startsWith("Intl")) return Number(SYNTAX[name]?.[1] ?? tagged ?? known ?? 2026);
  // ECMA-402 takes a feature in the year after two engines have it.
  const yearIn = (engine) =>
    parseInt(browsers[engine].releases[versionOf(entry, engine)]?.release_date ?? 2025);
  return ["chrome", "firefox", "safari"].map(yearIn).sort()[1] + 1;
}

function rowOf([name, entry, isOfPages]) {
  const isServer = (engine) => engine === "node" || engine === "deno";
  const versions = ENGINES.map((engine) =>
    isOfPages && isServer(engine) ? "0" : versionOf(entry, engine)
  );
  const coreJs =
    !NOT_IN_CORE_JS.test(name) &&
    !(name in OF_REGEXPS) &&
    !(name in SYNTAX) &&
    CORE_JS_ENTRIES.get(coreJsKeyOf(name));
  return [
    name,
    versions.join(" "),
    isOfPages === undefined ? editionOf(name, entry) : 0,
    ...(coreJs ? [coreJs] : [])
  ];
}

const ofSyntax = () =>
  Object.entries(SYNTAX).map(([name, [, , source]]) => [
    name,
    source.split(".").reduce((entry, key) => entry[key], { ...javascript, api, html })
  ]);

let allRows;

export function featureRows() {
  return (allRows ??= [
    ...ofEcmaScript(),
    ...ofTheWeb(),
    ...Object.entries(OF_REGEXPS),
    ...ofSyntax()
  ]
    .filter(([name]) => !catalogue.some(({ fullName, edition }) => edition && fullName === name))
    .map(rowOf)
    .concat(unicodeRows(ENGINES))
    .filter(([, versions]) => !versions.split(" ").every((version) => version === "0")));
}

/** For a row whose feature no engine has lost, in the form of the support table. */
export function firstVersionsOf(name) {
  const [, versions, edition] = featureRows().find(([own]) => own === name) ?? [];
  const cells = versions
    ?.split(" ")
    .map((first, index) => [ENGINES[index], [first, first === "-" ? null : first]])
    .filter(([engine]) => engine in MDN_NAMES);
  return cells && { edition, support: Object.fromEntries(cells) };
}

export function featureTable() {
  const version = require("../../package.json").devDependencies["@mdn/browser-compat-data"];
  return `// Generated by \`npm run generate\` from @mdn/browser-compat-data ${version}. NOTICE has its licence.

export const FEATURE_ENGINES: readonly string[] = ${JSON.stringify(ENGINES)};

/** For each engine above, the releases that have it, or "-" for none. What the host gives has the edition 0. */
export const FEATURE_ROWS: readonly [name: string, versions: string, edition: number, coreJs?: string][] = [
${featureRows()
  .map((row) => `  ${JSON.stringify(row)}`)
  .join(",\n")}
];
`;
}
