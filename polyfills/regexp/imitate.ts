// Objects that act as a regular expression which the engine has refused.
import type { Properties } from "../internal/types.js";
import wellKnownSymbol from "../internal/well-known-symbol.js";
import copyOf from "./copy-of.js";
import escapeSource from "./escape-source.js";
import has from "./has.js";
import { execFor, replaceFor, splitFor } from "./methods.js";
import onlyFlags from "./only-flags.js";
import prepare from "./prepare.js";

/** Makes any number of objects for one compiled pattern. */
export interface Maker {
  /** What each has in place of the members of `RegExp.prototype`. */
  members: PropertyDescriptorMap;
  create(): RegExp;
}

const FLAG_MEMBERS: Record<string, string> = {
  d: "hasIndices",
  g: "global",
  i: "ignoreCase",
  m: "multiline",
  s: "dotAll",
  u: "unicode",
  v: "unicodeSets",
  y: "sticky"
};

/**
 * `constructor` is what copies are made with. For a pattern that is wrong or beyond help, it throws the
 * engine's own `refusal`, which names the pattern.
 */
export default function imitate(
  source: string,
  flags: string,
  constructor: object,
  refusal: unknown
): Maker {
  const replaceKey = wellKnownSymbol("replace");
  // Without that symbol, the methods of strings would not ask our `exec`.
  if (!replaceKey) throw refusal;
  let prepared;
  try {
    prepared = prepare(source, flags);
  } catch (_wrongPattern) {
    throw refusal;
  }
  const { equivalent } = prepared;

  const members: PropertyDescriptorMap = {};
  function define(key: PropertyKey, value: unknown): void {
    members[key] = { value, writable: true, configurable: true };
  }
  const allFlags = Object.keys(FLAG_MEMBERS);
  for (const flag of allFlags) define(FLAG_MEMBERS[flag], has(flags, flag));
  define("flags", onlyFlags(flags, allFlags.join("")));
  define("source", escapeSource(source));
  define("constructor", constructor);
  // By this key any copy of our guards knows an imitation, and how to copy it.
  define("ponyfillConstructor", constructor);
  define("exec", execFor(prepared));
  define(wellKnownSymbol("split") as symbol, splitFor(prepared));
  if (prepared.names.some(Boolean)) define(replaceKey, replaceFor(prepared));
  const tagKey = wellKnownSymbol("toStringTag");
  // lodash would hide a writable tag before it asks what an object is.
  if (tagKey && !equivalent) members[tagKey] = { value: "RegExp" };
  // `matchAll` makes its copy through this.
  (constructor as Properties)[wellKnownSymbol("species") as symbol] = constructor;

  const prototype = Object.create(RegExp.prototype, members) as object;
  function create(): RegExp {
    const regexp = equivalent ? copyOf(equivalent) : unclonable(replaceKey as symbol);
    (regexp as unknown as Properties).__proto__ = prototype;
    return regexp;
  }
  return { members, create };
}

/**
 * The engine would copy a real `RegExp` by its inner pattern, and that copy would match something
 * else. A boxed symbol is the lightest object that `structuredClone` refuses.
 */
function unclonable(symbol: symbol): RegExp {
  return Object.defineProperty(Object(symbol), "lastIndex", { value: 0, writable: true });
}
