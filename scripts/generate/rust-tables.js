// The SWC plugin's tables, from the TypeScript's own.
import { readFileSync } from "node:fs";
import { PAGE_FORMATS } from "../../dist/esm/src/hosts/swc-family/describe-file.js";
import {
  catalogue,
  holderOf,
  methodNames,
  OWNERS,
  BARE_NAMES
} from "../../dist/esm/src/catalogue/built-ins.js";
import {
  guardNameOf,
  REGEXP_CONSTRUCTOR,
  REGEXP_GLOBAL_RECEIVER,
  REGEXP_GUARDS_PATH,
  REGEXP_MATCH_ALL,
  REGEXP_RECEIVER,
  REHEARSED
} from "../../dist/esm/src/catalogue/guard-names.js";
import {
  markOf,
  MARKS,
  RECEIVER_MARKS,
  RENAMED_MARKS
} from "../../dist/esm/src/catalogue/marks.js";
import { LATER_NAMES } from "../../dist/esm/src/catalogue/property-names.generated.js";
import {
  EVERY_CALL,
  SERVED_AT_RUN_TIME,
  SERVED_REGEXP_FEATURES
} from "../../dist/esm/src/catalogue/regexps.js";
import {
  LATER_PROPERTIES,
  PROPERTY_KINDS,
  PROPERTY_PREFIX,
  UNICODE_PROPERTIES
} from "../../dist/esm/src/catalogue/unicode-properties.js";
import { ALL_SYNTAX } from "../../dist/esm/src/catalogue/syntax.js";
import { support } from "../../dist/esm/src/catalogue/support.generated.js";
import { RUNTIME_PACKAGES } from "../../dist/esm/src/config/file-filter.js";
import { MODULE_ENDINGS } from "../../dist/esm/src/config/settings.js";
import { CHECKS } from "../../dist/esm/src/config/validate-options.js";
import {
  declareInlineRuntime,
  FIND_GLOBAL_OBJECT
} from "../../dist/esm/src/plan/prelude/inline-runtime.js";
import { localNameOf } from "../../dist/esm/src/plan/prelude/plan-prelude.js";
import { GUARD_PREFIX } from "../../dist/esm/src/plan/prelude/specifiers.js";
import {
  ABOUT_FILE,
  ABOUT_NEXT_STATEMENT,
  IGNORE_MARK
} from "../../dist/esm/src/syntax/comments.js";
import { DOUBTS } from "../../dist/esm/src/rules/doubts.js";
import * as names from "../../dist/esm/src/catalogue/names.js";
import { esModules } from "../../dist/esm/src/config/targets/babel-data.generated.js";
import { ENGINES, KAIOS_GECKOS } from "../../dist/esm/src/config/targets/browser.js";
import { CONFIG_NAMES } from "../../dist/esm/src/config/targets/browserslist-config.js";
import { NOTHING_STATED } from "../../dist/esm/src/config/targets/choose-targets.js";
import { featureRows, firstVersionsOf } from "./feature-table.js";

const LISTS = {
  ...names,
  OWNERS,
  BARE_NAMES,
  SERVED_AT_RUN_TIME,
  LATER_PROPERTIES,
  CONFIG_NAMES,
  MODULE_ENDINGS,
  PAGE_FORMATS,
  RUNTIME_PACKAGES
};
const TEXTS = {
  ...{ EVERY_CALL, GUARD_PREFIX, IGNORE_MARK, NOTHING_STATED, PROPERTY_PREFIX, UNICODE_PROPERTIES },
  ...{ LITERAL_MARK: MARKS.literal, TEXT_MARK: MARKS.text, REGEXP_GUARDS_PATH, REHEARSED }
};
const PATTERNS = { ABOUT_FILE, ABOUT_NEXT_STATEMENT };

const readJson = (file) => JSON.parse(readFileSync(new URL(`../../${file}`, import.meta.url)));

const text = (value) => `"${value.replace(/["\\]/g, "\\$&")}"`;
const optional = (value) => (value ? `Some(${text(value)})` : "None");
const list = (items) => `&[${items.join(", ")}]`;
const texts = (values) => list([...values].map(text));
const rows = (items) => `&[\n${items.map((item) => `    ${item},\n`).join("")}]`;
const pairs = (record) =>
  rows(Object.entries(record).map(([key, value]) => `(${text(key)}, ${text(value)})`));
const constant = (name, type, value) => `pub const ${name}: ${type} = ${value};`;
const shout = (slug) => slug.toUpperCase().replaceAll("-", "_");

const variant = (word) => word[0].toUpperCase() + word.slice(1);

function builtInRow(row) {
  const versions = Object.entries(row.support ?? support[row.slug] ?? {}).map(
    ([engine, [, sound]]) => `(${text(engine)}, ${optional(sound)})`
  );
  const fields = {
    full_name: text(row.fullName),
    owner: text(row.owner),
    name: text(row.name),
    kind: `Kind::${variant(row.kind)}`,
    holder: text(holderOf(row)),
    helper: `&${shout(row.slug)}`,
    edition: row.edition ? `Some(${row.edition})` : "None",
    is_beyond_strings: Boolean(row.isBeyondStrings),
    is_pure: Boolean(row.isPure),
    on_unknown_receiver: `OnUnknown::${variant(row.onUnknownReceiver)}`,
    takes: texts(row.takes ?? []),
    gives_iterator: Boolean(row.givesIterator),
    alias_of: optional(row.aliasOf),
    sound_from: list(versions)
  };
  return `BuiltIn { ${Object.entries(fields)
    .map((field) => field.join(": "))
    .join(", ")} }`;
}

/** A feature of regular expressions, or the call that may be given any, in the form of a built-in. */
function regExpRow(name, details) {
  const row = {
    fullName: name,
    owner: "RegExp",
    name,
    kind: "global",
    slug: REGEXP_CONSTRUCTOR,
    onUnknownReceiver: "leave"
  };
  return builtInRow({ ...row, support: {}, ...firstVersionsOf(name), ...details });
}

const propertyKindRow = ({ keys, start, rows: properties }) =>
  `PropertyKind { keys: ${texts(keys)}, start: ${text(start)}, rows: ${text(properties.join())} }`;

function helperRow([slug, { variable, modules }]) {
  return (
    `pub static ${shout(slug)}: Helper = Helper { slug: ${text(slug)}, ` +
    `local: ${text(localNameOf(slug))}, member: ${text(guardNameOf(slug))}, ` +
    `mark: ${optional(markOf(slug))}, variable: ${text(variable)}, modules: ${list(modules)} };`
  );
}

export function rustTables() {
  const { modules, guards } = readJson("dist/inline-runtime.json");
  const expected = Object.entries(CHECKS).map(([name, [description]]) => [name, description]);
  const laterNames = Object.fromEntries(
    Object.entries(LATER_NAMES).map(([name, version]) => [name, `unicode-${version}`])
  );
  const ofStrings = { owner: "String", kind: "instance", slug: REGEXP_RECEIVER };
  const matchAll = catalogue.find(({ name }) => name === "matchAll");
  const receiverMarks = [...RECEIVER_MARKS].map(
    ([mark, done]) => `(${text(mark)}, ${texts(done)})`
  );
  const PAIRS = "&[(&str, &str)]";
  return `${[
    "// Generated by `npm run generate` from src/ and polyfills/. NOTICE has the data's licences.",
    "use super::built_ins::{BuiltIn, Helper, Kind, OnUnknown, PropertyKind};\n",
    `pub static BUILT_INS: &[BuiltIn] = ${rows(catalogue.map(builtInRow))};`,
    `pub static REGEXP_FEATURES: &[BuiltIn] = ${rows(SERVED_REGEXP_FEATURES.map(regExpRow))};`,
    `pub static SYMBOL_REPLACE: BuiltIn = ${regExpRow("Symbol.replace")};`,
    `pub static REGEXP_CALL: BuiltIn = ${regExpRow(EVERY_CALL)};`,
    `pub static REGEXP_RECEIVER_ROW: BuiltIn = ${regExpRow(EVERY_CALL, ofStrings)};`,
    `pub static REGEXP_GLOBAL_RECEIVER_ROW: BuiltIn = ${regExpRow(EVERY_CALL, { ...ofStrings, slug: REGEXP_GLOBAL_RECEIVER })};`,
    `pub static REGEXP_MATCH_ALL_ROW: BuiltIn = ${builtInRow({ ...matchAll, slug: REGEXP_MATCH_ALL })};`,
    constant("RECEIVER_MARKS", "&[(&str, &[&str])]", rows(receiverMarks)),
    `pub static PROPERTY_KINDS: &[PropertyKind] = ${rows(Object.values(PROPERTY_KINDS).map(propertyKindRow))};`,
    constant("LATER_NAMES", PAIRS, pairs(laterNames)),
    constant("METHOD_NAMES", "&[&str]", texts(methodNames)),
    constant(
      "FEATURE_NAMES",
      "&str",
      text([ALL_SYNTAX, RENAMED_MARKS, ...featureRows().map(([name]) => name)].join())
    ),
    constant("ENGINES", PAIRS, pairs(ENGINES)),
    constant("KAIOS_GECKOS", "&[&str; 2]", texts(KAIOS_GECKOS)),
    constant("ES_MODULES", PAIRS, pairs(esModules)),
    constant("OLDEST_NODE", "&str", text(/[\d.]+/.exec(readJson("package.json").engines.node)[0])),
    constant("OPTIONS", PAIRS, pairs(Object.fromEntries(expected))),
    constant("STRING_MEMBERS", "&[&str]", texts(stringMembers())),
    ...Object.entries(LISTS).map(([name, values]) => constant(name, "&[&str]", texts(values))),
    ...Object.entries(DOUBTS).map(([name, why]) =>
      constant(`${shout(name)}_DOUBT`, "&str", text(why))
    ),
    ...Object.entries(TEXTS).map(([name, value]) => constant(name, "&str", text(value))),
    ...Object.entries(PATTERNS).map(([name, { source, flags }]) =>
      constant(name, "(&str, &str)", `(${text(source)}, ${text(flags)})`)
    ),
    ...Object.entries(guards).map(helperRow),
    `pub static HELPERS: &[&Helper] = ${list(Object.keys(guards).map((slug) => `&${shout(slug)}`))};`,
    constant("RUNTIME_GLOBALS", "&[&[&str]]", list(modules.map(({ globals }) => texts(globals))))
  ].join("\n")}\n`;
}

/** One script a line, in the order that swc-plugin/build.rs takes them. */
export function runtimeScripts() {
  const { modules } = readJson("dist/inline-runtime.json");
  const lines = [
    "// Generated by `npm run generate` from polyfills/. NOTICE has the data's licences.",
    declareInlineRuntime("NAME", "BODY"),
    FIND_GLOBAL_OBJECT,
    ...modules.map(({ code }) => code)
  ];
  return `${lines.join("\n")}\n`;
}

function stringMembers() {
  const own = [String.prototype, Object.prototype].flatMap(Object.getOwnPropertyNames);
  return [...new Set(own)].sort();
}
