// The built-ins and the features of regular expressions that have no ponyfill here, and that a
// build names if its targets lack them.
import { once } from "../util/once.js";
import { FEATURE_ENGINES, FEATURE_ROWS } from "./feature-rows.generated.js";
import type { Engine } from "./support.js";

export interface Feature {
  /** "Intl.Segmenter", "Set.prototype.union", or for a regular expression "lookbehind". */
  fullName: string;
  kind: "instance" | "static" | "global" | "regexp";
  /** The edition of ECMAScript that has it, if that is known. */
  edition?: number;
  isInCoreJs: boolean;
  /** The first version of an engine that has it: null for none, undefined if there is no data. */
  firstIn(engine: Engine): string | null | undefined;
}

/** How a report calls each feature of regular expressions. */
export const OF_REGEXPS: Readonly<Record<string, string | undefined>> = {
  lookbehind: "lookbehind",
  "named-groups": "named groups",
  "duplicate-named-groups": "duplicate named groups",
  "unicode-properties": "\\p{…}",
  modifiers: "modifiers",
  ...Object.fromEntries([..."dsuvy"].map((flag) => [`flag-${flag}`, `the ${flag} flag`]))
};

/** A call of one of these on any receiver is taken for the built-in's. Other names prove nothing. */
export const DISTINCTIVE_METHODS: ReadonlySet<string> = new Set([
  ...[
    "copyWithin",
    "findLast",
    "findLastIndex",
    "flat",
    "flatMap",
    "toReversed",
    "toSorted",
    "toSpliced"
  ],
  ...["finally", "getOrInsert", "getOrInsertComputed", "transferToFixedLength"],
  ...["isDisjointFrom", "isSubsetOf", "isSupersetOf", "symmetricDifference"],
  ...["getBigInt64", "getBigUint64", "getFloat16", "setBigInt64", "setBigUint64", "setFloat16"],
  ...["setFromBase64", "setFromHex", "formatToParts", "formatRangeToParts"]
]);

export const features: () => readonly Feature[] = once(() =>
  FEATURE_ROWS.map(([fullName, list, edition, isInCoreJs]) => {
    const versions = list.split(" ");
    function firstIn(engine: Engine): string | null | undefined {
      const version: string | undefined = versions[FEATURE_ENGINES.indexOf(engine)];
      return version === "-" ? null : version;
    }
    return { fullName, kind: kindOf(fullName), edition: edition || undefined, isInCoreJs, firstIn };
  })
);

export const featureNames = (): string[] => FEATURE_ROWS.map(([name]) => name);

function kindOf(fullName: string): Feature["kind"] {
  if (Object.hasOwn(OF_REGEXPS, fullName)) return "regexp";
  if (fullName.includes(".prototype.")) return "instance";
  return fullName.includes(".") ? "static" : "global";
}
