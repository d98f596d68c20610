import { toSlug } from "./slug.js";

export interface Method {
  name: string;
  /** Whose method it is: `String.prototype`'s, `String`'s, or arrays' and typed arrays'. */
  owner: "string" | "static" | "array";
  /** Names the guard's file and the method's row in the support table. */
  slug: string;
  /** In ES5, so that a browser with no data is taken to have it. */
  inEs5?: true;
  aliasOf?: string;
  /** The defect that the guard probes for. */
  mends?: string;
}

const PADDING = "Safari 10.0 sometimes pads with `null`";
const REGEXP = "accepts a regular expression";
const WHITESPACE = "trims the wrong set of characters";

function method(owner: Method["owner"], name: string, details?: Partial<Method>): Method {
  return { name, owner, slug: (owner === "array" ? "array-" : "") + toSlug(name), ...details };
}

export const catalogue: readonly Method[] = [
  method("string", "at"),
  method("string", "codePointAt"),
  method("string", "endsWith", { mends: REGEXP }),
  method("static", "fromCodePoint"),
  method("string", "includes", { mends: REGEXP }),
  method("string", "isWellFormed"),
  method("string", "matchAll", { mends: "accepts a regular expression without `g`" }),
  method("string", "normalize", { mends: "old V8 returns its input, or throws on a non-string" }),
  method("string", "padEnd", { mends: PADDING }),
  method("string", "padStart", { mends: PADDING }),
  method("static", "raw"),
  method("string", "repeat"),
  method("string", "replaceAll"),
  method("string", "split", { inEs5: true, mends: "IE 8 loses captures, empty pieces and limits" }),
  method("string", "startsWith", { mends: REGEXP }),
  method("string", "substr", { inEs5: true, mends: "IE 8 reads a negative start as 0" }),
  method("string", "toWellFormed"),
  method("string", "trim", { inEs5: true, mends: WHITESPACE }),
  method("string", "trimEnd", { mends: WHITESPACE }),
  method("string", "trimLeft", { aliasOf: "trimStart", mends: WHITESPACE }),
  method("string", "trimRight", { aliasOf: "trimEnd", mends: WHITESPACE }),
  method("string", "trimStart", { mends: WHITESPACE }),
  method("array", "at"),
  method("array", "includes")
];

export const methodNames: readonly string[] = [...new Set(catalogue.map(({ name }) => name))];
