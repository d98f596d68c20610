// The built-ins, the features of regular expressions and the syntax that a build names if its targets
// lack them.
import { once } from "../util/once.js";
import { compareVersions } from "./compare-versions.js";
import { FEATURE_ENGINES, FEATURE_ROWS } from "./feature-rows.generated.js";
import { RENAMED_MARKS } from "./marks.js";
import { REGEXP_FEATURES } from "./regexps.js";
import type { Engine } from "./support.js";
import { ALL_SYNTAX, SYNTAX } from "./syntax.js";

/** These have the language of their desktop twins, but not all of their web APIs. */
export type MobileEngine = "chrome_android" | "firefox_android";

export interface Feature {
  /** "Intl.Segmenter", "Set.prototype.union", "new EventTarget", "lookbehind" or "static-blocks". */
  fullName: string;
  kind: "instance" | "static" | "global" | "constructor" | "regexp" | "syntax";
  /** The edition of ECMAScript that has it. None for what the host gives. */
  edition?: number;
  /** The entry of core-js that installs it. */
  coreJs?: string;
  /** Some engine has removed it, or has ported it back to an older line. */
  hasGaps: boolean;
  /** False where there is no data. */
  isMissingIn(engine: Engine | MobileEngine, version: string): boolean;
}

/** A call of one of these on any receiver is taken for the built-in's. Other names prove nothing. */
export const DISTINCTIVE_METHODS: ReadonlySet<string> = new Set(
  `copyWithin findLast findLastIndex flat flatMap toReversed toSorted toSpliced finally getOrInsert
  getOrInsertComputed transferToFixedLength isDisjointFrom isSubsetOf isSupersetOf symmetricDifference
  getBigInt64 getBigUint64 getFloat16 setBigInt64 setBigUint64 setFloat16 setFromBase64 setFromHex
  formatRangeToParts throwIfAborted randomUUID pipeThrough pipeTo`.split(/\s+/)
);

/** These are data, so to read one is to use it. */
export const GETTERS: ReadonlySet<string> = new Set(["Symbol.prototype.description"]);

/** The class of what a built-in gives. `*` stands for any owner, and `()` for a call of a global, or of a method with one `_` for each argument. */
export const RETURNS: Readonly<Record<string, string | undefined>> = Object.fromEntries(
  Object.entries({
    Iterator: `*.entries() *.keys() *.values() *.matchAll(_) Iterator.from Iterator.concat Iterator.prototype.map
      Iterator.prototype.filter Iterator.prototype.take Iterator.prototype.drop Iterator.prototype.flatMap`,
    Set: "Set.prototype.union Set.prototype.intersection Set.prototype.difference Set.prototype.add",
    ReadableStream: "*.body *.readable *.pipeThrough *.stream()",
    AbortSignal: "*.signal AbortSignal.abort AbortSignal.any AbortSignal.timeout",
    Uint8Array: "TextEncoder.prototype.encode Uint8Array.from",
    Symbol: "Symbol() Symbol.for",
    Crypto: "crypto",
    Performance: "performance"
  }).flatMap(([given, makers]) => makers.split(/\s+/).map((maker) => [maker, given]))
);

export const features: () => readonly Feature[] = once(() =>
  FEATURE_ROWS.map(([fullName, list, edition, coreJs]) => {
    // A build asks about few of the rows, so each is taken apart only then.
    const cells = once(() => list.split(" ").map(rangesIn));
    function isMissingIn(engine: Engine | MobileEngine, version: string): boolean {
      const place = FEATURE_ENGINES.indexOf(engine);
      return place >= 0 && !cells()[place].some((range) => isInRange(range, version));
    }
    return {
      fullName,
      kind: kindOf(fullName),
      edition: edition || undefined,
      coreJs,
      hasGaps: list.includes("<"),
      isMissingIn
    };
  })
);

/** The releases from `first` on, up to the one that has `removed` a feature. */
type Range = [first: string, removed?: string];

/** A cell is "18.17<19,20.3", or "-" for no release. */
const rangesIn = (cell: string): Range[] =>
  cell === "-" ? [] : cell.split(",").map((range) => range.split("<") as Range);

const isInRange = ([first, removed]: Range, version: string): boolean =>
  compareVersions(version, first) >= 0 && (!removed || compareVersions(version, removed) < 0);

export const featureNamed = (name: string): Feature | undefined =>
  features().find(({ fullName }) => fullName === name);

export const featureNames = (): string[] => [
  ALL_SYNTAX,
  RENAMED_MARKS,
  ...FEATURE_ROWS.map(([name]) => name)
];

function kindOf(fullName: string): Feature["kind"] {
  if (Object.hasOwn(REGEXP_FEATURES, fullName)) return "regexp";
  if (Object.hasOwn(SYNTAX, fullName)) return "syntax";
  if (fullName.startsWith("new ")) return "constructor";
  if (fullName.includes(".prototype.")) return "instance";
  return fullName.includes(".") ? "static" : "global";
}
