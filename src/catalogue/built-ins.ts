// Every built-in that has a ponyfill. The rules of both languages read these rows, and know no
// built-in by its name.
import { toSlug } from "./guard-names.js";

export interface BuiltIn {
  /** The global that it belongs to. `Array` stands for the typed arrays too. */
  owner: string;
  name: string;
  kind: "instance" | "static";
  /** Names the guard's file, and the row in the support table. */
  slug: string;
  /** The edition of ECMAScript that has it: 3, 5, or a year. */
  edition: number;
  /**
   * What becomes of a call on a receiver that could be anything. By default an instance method's is
   * guarded, and a static one's is left.
   */
  onUnknownReceiver: "guard" | "leave" | "report";
  /** The first arguments that it takes. One of them shows that an unknown receiver is its owner. */
  takes?: readonly string[];
  /** A lowered `for...of` needs help with its result where there is no `Symbol`. */
  givesIterator?: boolean;
  aliasOf?: string;
  /** The defect that the guard probes for. */
  mends?: string;
}

const PADDING = "Safari 10.0 sometimes pads with `null`";
const REGEXP = "accepts a regular expression";
const WHITESPACE = "trims the wrong set of characters";

/** `path` is as the specification writes it. */
function row(path: string, edition: number, details?: Partial<BuiltIn>): BuiltIn {
  const [owner, ...rest] = path.split(".");
  const name = rest[rest.length - 1];
  const kind = rest.length > 1 ? "instance" : "static";
  const slug = (owner === "String" ? "" : `${owner.toLowerCase()}-`) + toSlug(name);
  const onUnknownReceiver = kind === "instance" ? "guard" : "leave";
  return { owner, name, kind, slug, edition, onUnknownReceiver, ...details };
}

export const catalogue: readonly BuiltIn[] = [
  row("String.prototype.at", 2022),
  row("String.prototype.codePointAt", 2015),
  row("String.prototype.endsWith", 2015, { mends: REGEXP }),
  // Hardly anything else has this name.
  row("String.fromCodePoint", 2015, { onUnknownReceiver: "report" }),
  row("String.prototype.includes", 2015, { mends: REGEXP }),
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
  row("String.prototype.startsWith", 2015, { mends: REGEXP }),
  row("String.prototype.substr", 3, { mends: "IE 8 reads a negative start as 0" }),
  row("String.prototype.toWellFormed", 2024),
  row("String.prototype.trim", 5, { mends: WHITESPACE }),
  row("String.prototype.trimEnd", 2019, { mends: WHITESPACE }),
  row("String.prototype.trimLeft", 2019, { aliasOf: "trimStart", mends: WHITESPACE }),
  row("String.prototype.trimRight", 2019, { aliasOf: "trimEnd", mends: WHITESPACE }),
  row("String.prototype.trimStart", 2019, { mends: WHITESPACE }),
  row("Array.prototype.at", 2022),
  row("Array.prototype.includes", 2016)
];

export const methodNames: readonly string[] = [...new Set(catalogue.map(({ name }) => name))];

/** The object that has the built-in as a property: "String", or "String.prototype". */
export const holderOf = ({ owner, kind }: Pick<BuiltIn, "owner" | "kind">): string =>
  kind === "instance" ? `${owner}.prototype` : owner;

export const OWNERS: ReadonlySet<string> = new Set(catalogue.map(({ owner }) => owner));
