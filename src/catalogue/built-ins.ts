// Every built-in that has a ponyfill. The rules of both languages read these rows, and know no
// built-in by its name.
import { toSlug } from "./guard-names.js";
import { EVERY_CALL, SERVED_REGEXP_FEATURES } from "./regexps.js";

export interface BuiltIn {
  /** As the specification writes it: "Array.prototype.flat". */
  fullName: string;
  /** The global that it belongs to. `Array` stands for the typed arrays too. */
  owner: string;
  name: string;
  /** A `global` is a static of the global object, which code also reaches by its bare name. */
  kind: "instance" | "static" | "global";
  /** Names the guard's file, and the row in the support table. */
  slug: string;
  /** The edition of ECMAScript that has it: 3, 5, or a year. None for what the host gives. */
  edition?: number;
  /** It is served only under the option `beyondStrings`, and goes by its full name. */
  isBeyondStrings?: boolean;
  /**
   * What becomes of a call on a receiver that could be anything. By default an instance method's is
   * guarded, and a static one's is left.
   */
  onUnknownReceiver: "guard" | "leave" | "report";
  /** The first arguments that it takes. One of them shows that an unknown receiver is its owner. */
  takes?: readonly string[];
  /** A lowered `for...of` needs help with its result where there is no `Symbol`. */
  givesIterator?: boolean;
  /** Bundlers drop a call whose result is unused. */
  isPure?: boolean;
  /** A global that the ponyfill takes from the engine, and that a call of it does not spell out. */
  needs?: string;
  aliasOf?: string;
  /** The defect that the guard probes for. */
  mends?: string;
}

const PADDING = "Safari 10.0 sometimes pads with `null`";
const ACCEPTS_REGEXP = "accepts a regular expression";
const WHITESPACE = "trims the wrong set of characters";

export const ES5 = 5;
export const ES2015 = 2015;

export const GLOBAL_OBJECT = "globalThis";

function row(fullName: string, edition?: number, details?: Partial<BuiltIn>): BuiltIn {
  const parts = fullName.split(".");
  const name = parts[parts.length - 1];
  const kind = (["global", "static", "instance"] as const)[parts.length - 1];
  const owner = kind === "global" ? GLOBAL_OBJECT : parts[0];
  const prefix = kind === "global" || owner === "String" ? "" : `${toSlug(owner).slice(1)}-`;
  const onUnknownReceiver = kind === "instance" ? "guard" : "leave";
  return {
    fullName,
    owner,
    name,
    kind,
    slug: prefix + toSlug(name),
    edition,
    onUnknownReceiver,
    ...details
  };
}

const beyond = (fullName: string, edition?: number, details?: Partial<BuiltIn>): BuiltIn =>
  row(fullName, edition, { isBeyondStrings: true, ...details });

export const catalogue: readonly BuiltIn[] = [
  row("String.prototype.at", 2022),
  row("String.prototype.codePointAt", 2015),
  row("String.prototype.endsWith", 2015, { mends: ACCEPTS_REGEXP }),
  // Hardly anything else has this name.
  row("String.fromCodePoint", 2015, { onUnknownReceiver: "report" }),
  row("String.prototype.includes", 2015, { mends: ACCEPTS_REGEXP }),
  row("String.prototype.isWellFormed", 2024),
  row("String.prototype.matchAll", 2020, {
    mends: "accepts a regular expression without `g`",
    givesIterator: true
  }),
  // Its tables are large, and vectors, paths and DOM nodes have a `normalize` too.
  row("String.prototype.normalize", 2015, {
    mends: "old V8 returns its input, or throws on a non-string",
    onUnknownReceiver: "report",
    takes: ["NFC", "NFD", "NFKC", "NFKD"]
  }),
  row("String.prototype.padEnd", 2017, { mends: PADDING }),
  row("String.prototype.padStart", 2017, { mends: PADDING }),
  row("String.raw", 2015),
  row("String.prototype.repeat", 2015),
  row("String.prototype.replaceAll", 2021),
  row("String.prototype.split", 3, { mends: "IE 8 loses captures, empty pieces and limits" }),
  row("String.prototype.startsWith", 2015, { mends: ACCEPTS_REGEXP }),
  row("String.prototype.substr", 3, { mends: "IE 8 reads a negative start as 0" }),
  row("String.prototype.toWellFormed", 2024),
  row("String.prototype.trim", 5, { mends: WHITESPACE }),
  row("String.prototype.trimEnd", 2019, { mends: WHITESPACE }),
  row("String.prototype.trimLeft", 2019, { aliasOf: "trimStart", mends: WHITESPACE }),
  row("String.prototype.trimRight", 2019, { aliasOf: "trimEnd", mends: WHITESPACE }),
  row("String.prototype.trimStart", 2019, { mends: WHITESPACE }),
  row("Array.prototype.at", 2022),
  row("Array.prototype.includes", 2016),

  beyond("Object.entries", 2017, { isPure: true }),
  beyond("Object.fromEntries", 2019),
  beyond("Object.groupBy", 2024),
  beyond("Object.hasOwn", 2022, { isPure: true }),
  beyond("Object.values", 2017, { isPure: true }),
  beyond("Array.prototype.findLast", 2023),
  beyond("Array.prototype.findLastIndex", 2023),
  beyond("Array.prototype.flat", 2019),
  beyond("Array.prototype.flatMap", 2019),
  beyond("Array.prototype.toReversed", 2023),
  beyond("Array.prototype.toSorted", 2023),
  beyond("Array.prototype.toSpliced", 2023),
  beyond("Array.prototype.with", 2023),
  // These are called on subclasses, which may come from anywhere.
  beyond("Promise.allSettled", 2020, { onUnknownReceiver: "guard" }),
  beyond("Promise.try", 2025, { onUnknownReceiver: "guard" }),
  beyond("Promise.withResolvers", 2024, { onUnknownReceiver: "guard" }),
  beyond("Map.groupBy", 2024),
  beyond("RegExp.escape", 2025),
  beyond("globalThis", 2020),
  beyond("queueMicrotask", undefined, { needs: "Promise" }),
  beyond("structuredClone", undefined, { needs: "Map" }),
  beyond("URL.canParse", undefined, { needs: "new URL" }),
  beyond("URL.parse", undefined, { needs: "new URL" }),
  beyond("AbortSignal.any", undefined, { needs: "AbortController" }),
  beyond("AbortSignal.timeout", undefined, { needs: "AbortController" })
];

/** What options and reports call it. */
export const labelOf = (builtIn: Pick<BuiltIn, "fullName" | "name" | "isBeyondStrings">): string =>
  builtIn.isBeyondStrings ? builtIn.fullName : builtIn.name;

/** The names that `include` and `exclude` take. */
export const methodNames: readonly string[] = [
  ...new Set([...catalogue.map(labelOf), ...catalogue.map(({ fullName }) => fullName)]),
  ...SERVED_REGEXP_FEATURES,
  EVERY_CALL
];

/** The object that has the built-in as a property: "String", or "String.prototype". */
export const holderOf = ({ owner, kind }: Pick<BuiltIn, "owner" | "kind">): string =>
  kind === "instance" ? `${owner}.prototype` : owner;

export const OWNERS: ReadonlySet<string> = new Set(catalogue.map(({ owner }) => owner));

/** The rows that the option `arrays` is about. */
export const isOfArrays = ({ owner, isBeyondStrings }: BuiltIn): boolean =>
  owner === "Array" && !isBeyondStrings;

/** The last part of a label, which is what the source spells out. */
export const nameIn = (label: string): string => label.slice(label.lastIndexOf(".") + 1);

export const BARE_NAMES: ReadonlySet<string> = new Set(
  catalogue.flatMap(({ kind, name }) => (kind === "global" ? name : []))
);
