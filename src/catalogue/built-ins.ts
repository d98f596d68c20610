import { toSlug } from "./guard-names.js";

export interface Method {
  name: string;
  /** Whose method it is: `String.prototype`'s, `String`'s, or arrays' and typed arrays'. */
  owner: "string" | "static" | "array";
  /** Names the guard's file and the method's row in the support table. */
  slug: string;
  /** The edition of ECMAScript that has it: 3, 5, or a year. */
  edition: number;
  aliasOf?: string;
  /** The defect that the guard probes for. */
  mends?: string;
}

const PADDING = "Safari 10.0 sometimes pads with `null`";
const REGEXP = "accepts a regular expression";
const WHITESPACE = "trims the wrong set of characters";

function method(
  owner: Method["owner"],
  name: string,
  edition: number,
  details?: Partial<Method>
): Method {
  return {
    name,
    owner,
    edition,
    slug: (owner === "array" ? "array-" : "") + toSlug(name),
    ...details
  };
}

export const catalogue: readonly Method[] = [
  method("string", "at", 2022),
  method("string", "codePointAt", 2015),
  method("string", "endsWith", 2015, { mends: REGEXP }),
  method("static", "fromCodePoint", 2015),
  method("string", "includes", 2015, { mends: REGEXP }),
  method("string", "isWellFormed", 2024),
  method("string", "matchAll", 2020, { mends: "accepts a regular expression without `g`" }),
  method("string", "normalize", 2015, {
    mends: "old V8 returns its input, or throws on a non-string"
  }),
  method("string", "padEnd", 2017, { mends: PADDING }),
  method("string", "padStart", 2017, { mends: PADDING }),
  method("static", "raw", 2015),
  method("string", "repeat", 2015),
  method("string", "replaceAll", 2021),
  method("string", "split", 3, { mends: "IE 8 loses captures, empty pieces and limits" }),
  method("string", "startsWith", 2015, { mends: REGEXP }),
  method("string", "substr", 3, { mends: "IE 8 reads a negative start as 0" }),
  method("string", "toWellFormed", 2024),
  method("string", "trim", 5, { mends: WHITESPACE }),
  method("string", "trimEnd", 2019, { mends: WHITESPACE }),
  method("string", "trimLeft", 2019, { aliasOf: "trimStart", mends: WHITESPACE }),
  method("string", "trimRight", 2019, { aliasOf: "trimEnd", mends: WHITESPACE }),
  method("string", "trimStart", 2019, { mends: WHITESPACE }),
  method("array", "at", 2022),
  method("array", "includes", 2016)
];

export const methodNames: readonly string[] = [...new Set(catalogue.map(({ name }) => name))];
