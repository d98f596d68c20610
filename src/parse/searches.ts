// The search that each build's settings call for.
import { nameIn } from "../catalogue/built-ins.js";
import { DISTINCTIVE_METHODS } from "../catalogue/features.js";
import type { Rules } from "../config/rules.js";
import type { Settings } from "../config/settings.js";
import { type Lacking, type Unserved, unservedUnder } from "../config/unserved.js";
import { addTo } from "../util/add-to.js";
import {
  anyOf,
  LINE_ENDS,
  QUOTE,
  type Search,
  searchFor,
  type Sign,
  sourceFor
} from "./mentions.js";

/**
 * How much of what is unserved a search looks for. In `sources`, a static with a common name counts
 * only beside its owner's. A minifier may give the owner any name, so in `bundles` it always counts.
 */
export type Naming = "sources" | "bundles" | undefined;

function signsOfFlags(letters: string): Sign[] {
  if (!letters) return [];
  const flags = `[dgimsuvy]*[${letters}][dgimsuvy]*`;
  return [
    { source: `[^\\s/*]/${flags}\\s*(?:[,;)\\]}:?|&${LINE_ENDS}]|\\.\\w+\\b[^\\s/]|$)` },
    { source: `[,=]\\s*${QUOTE}${flags}${QUOTE}\\s*[,;)]`, beside: /RegExp\s*\(/ }
  ];
}

const NAMED_GROUP = String.raw`\(\?<[^=!]`;

const IN_PATTERNS: Record<string, string | undefined> = {
  lookbehind: String.raw`\(\?<[=!]`,
  "named-groups": NAMED_GROUP,
  "duplicate-named-groups": NAMED_GROUP,
  "unicode-properties": String.raw`\\[pP]\{`,
  modifiers: String.raw`\(\?[ims-]+:`
};

/** An instance of one of these can be made without a word of its class. */
const HAS_LITERALS = /^(Array|Function|Number|Object|RegExp|String)\./;

const namesOf = (all: Lacking[]): string => anyOf([...new Set(all.map(({ name }) => name))]);
const ownersOf = (all: Lacking[]): string =>
  anyOf([...new Set(all.map(({ holder }) => nameIn(holder.replace(".prototype", ""))))]);

/** Another object may have a method of such a name, so it counts only on an evident instance. */
function signsOfMethods(all: Lacking[]): Sign[] {
  const signOf = (some: Lacking[]): Sign => ({
    source: `\\.${namesOf(some)}\\s*(?:\\(|\\.(?:call|apply)|=[^=])|prototype\\s*,\\s*(?:${QUOTE}${namesOf(some)}${QUOTE}|\\{)`
  });
  const literal = all.filter(({ holder }) => HAS_LITERALS.test(holder));
  const made = all.filter((one) => !literal.includes(one));
  return [
    ...(literal.length > 0 ? [signOf(literal)] : []),
    ...(made.length > 0
      ? [{ ...signOf(made), beside: new RegExp(`\\b${ownersOf(made)}(?![\\w ]|$)`) }]
      : [])
  ];
}

function signsOfStatics(all: Lacking[]): Sign[] {
  const access = `(?:\\s*\\??\\.\\s*|\\[${QUOTE}|\\s*,\\s*${QUOTE})`;
  return [
    { source: `${ownersOf(all)}${access}${namesOf(all)}\\b` },
    { source: `\\}\\s*=\\s*(?:\\w+\\.)?${ownersOf(all)}\\b[^.]` }
  ];
}

function signsOfRegExps(all: Lacking[]): Sign[] {
  const flags = all.map(({ name }) => /^flag-(.)$/.exec(name)?.[1] ?? "").join("");
  const sources = new Set(all.flatMap(({ name }) => IN_PATTERNS[name] ?? []));
  return [...Array.from(sources, (source) => ({ source })), ...signsOfFlags(flags)];
}

const SIGNS: Record<Lacking["kind"] | "rare", (all: Lacking[]) => Sign[]> = {
  rare: (all) => [{ source: sourceFor(all) }],
  // Not in prose, where another word follows.
  global: (all) => [{ source: `\\b${namesOf(all)}[ \\t]*(?:[^\\w \\t]|$)` }],
  instance: signsOfMethods,
  static: signsOfStatics,
  regexp: signsOfRegExps
};

function signsOf({ byFullName }: Unserved, naming: Naming): Sign[] {
  if (byFullName.size === 0) return [];
  const groups = new Map<keyof typeof SIGNS, Lacking[]>();
  for (const one of byFullName.values()) {
    const isRare =
      naming === "bundles" || /[A-Z]/.test(one.name) || DISTINCTIVE_METHODS.has(one.name);
    addTo(
      groups,
      isRare && (one.kind === "static" || one.kind === "instance") ? "rare" : one.kind,
      one
    );
  }
  const polyfills = { source: String.raw`core-js["'/]|babel.polyfill` };
  return [polyfills, ...[...groups].flatMap(([group, all]) => SIGNS[group](all))];
}

const known = new WeakMap<Rules, Map<Naming, Search>>();

export function searchUnder(settings: Settings, naming?: Naming): Search {
  const { rules } = settings;
  const searches = known.get(rules) ?? new Map<Naming, Search>();
  known.set(rules, searches);
  if (!searches.has(naming)) {
    const signs = naming && signsOf(unservedUnder(settings), naming);
    searches.set(naming, searchFor([...rules.guards.values()].flat(), signs));
  }
  return searches.get(naming) as Search;
}
