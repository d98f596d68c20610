// The search that each build's settings call for.
import { nameIn } from "../catalogue/built-ins.js";
import { DISTINCTIVE_METHODS } from "../catalogue/features.js";
import type { Rules } from "../config/rules.js";
import type { Settings } from "../config/settings.js";
import { type Lacking, type Unserved, unservedUnder } from "../config/unserved.js";
import { addTo } from "../util/add-to.js";
import { anyOf, LINE_ENDS, QUOTE, type Search, searchFor, sourceFor } from "./mentions.js";

/**
 * How much of what is unserved a search looks for. In `sources`, a static with a common name counts
 * only beside its owner's. A minifier may give the owner any name, so in `bundles` it always counts.
 */
export type Naming = "sources" | "bundles" | undefined;

const withFlag = (flag: string): string => {
  const flags = `[dgimsuvy]*${flag}[dgimsuvy]*`;
  return `[^\\s/*]/${flags}\\s*(?:[,;)\\]}:?|&${LINE_ENDS}]|\\.\\w+\\b[^\\s/]|$)|[,=]\\s*${QUOTE}${flags}${QUOTE}\\s*[,;)]`;
};

const NAMED_GROUP = String.raw`\(\?<[^=!]`;

const IN_PATTERNS: Record<string, string | undefined> = {
  lookbehind: String.raw`\(\?<[=!]`,
  "named-groups": NAMED_GROUP,
  "duplicate-named-groups": NAMED_GROUP,
  "unicode-properties": String.raw`\\[pP]\{`,
  modifiers: String.raw`\(\?[ims-]+:`
};

function sourceForUnserved({ byFullName }: Unserved, naming: Naming): string | undefined {
  if (byFullName.size === 0) return undefined;
  const groups = new Map<string, Lacking[]>();
  for (const one of byFullName.values()) {
    const isRare =
      naming === "bundles" || /[A-Z]/.test(one.name) || DISTINCTIVE_METHODS.has(one.name);
    addTo(
      groups,
      isRare && (one.kind === "static" || one.kind === "instance") ? "rare" : one.kind,
      one
    );
  }
  const sources = [String.raw`core-js|babel.polyfill`];
  for (const [group, all] of groups) {
    const name = anyOf([...new Set(all.map((one) => one.name))]);
    if (group === "rare") sources.push(sourceFor(all));
    // Not in prose, where another word follows.
    if (group === "global") sources.push(`\\b${name}[ \\t]*(?:[^\\w \\t]|$)`);
    if (group === "instance")
      sources.push(`\\.${name}\\s*(?:\\(|\\.(?:call|apply)|=[^=])|prototype\\s*,`);
    if (group === "regexp")
      sources.push(...all.map((one) => IN_PATTERNS[one.name] ?? withFlag(one.name.slice(-1))));
    if (group === "static") {
      const owner = anyOf([...new Set(all.map(({ holder }) => nameIn(holder)))]);
      const paths = all.map(
        ({ holder, name }) =>
          `${nameIn(holder)}(?:\\s*\\??\\.\\s*|\\[${QUOTE}|\\s*,\\s*${QUOTE})${name}`
      );
      sources.push(`(?:${paths.join("|")})\\b`, `\\}\\s*=\\s*(?:\\w+\\.)?${owner}\\b[^.]`);
    }
  }
  return [...new Set(sources)].join("|");
}

const known = new WeakMap<Rules, Map<Naming, Search>>();

export function searchUnder(settings: Settings, naming?: Naming): Search {
  const { rules } = settings;
  const searches = known.get(rules) ?? new Map<Naming, Search>();
  known.set(rules, searches);
  if (!searches.has(naming)) {
    const more = naming && sourceForUnserved(unservedUnder(settings), naming);
    searches.set(naming, searchFor([...rules.guards.values()].flat(), more));
  }
  return searches.get(naming) as Search;
}
