// Objects that act as a regular expression which the engine has refused.
import wellKnownSymbol from "../internal/well-known-symbol.js";
import copyOf from "./copy-of.js";
import escapeSource from "./escape-source.js";
import has from "./has.js";
import { execFor, matchAllFor, replaceFor, splitFor } from "./methods.js";
import onlyFlags from "./only-flags.js";
import prepare from "./prepare.js";

/** Makes any number of objects for one compiled pattern. */
export interface Maker {
  /** What each has in place of the members of `RegExp.prototype`. */
  members: PropertyDescriptorMap;
  create(): RegExp;
}

const ALL_FLAGS = "dgimsuvy";
/** In the same order. */
const FLAG_MEMBERS = "hasIndices global ignoreCase multiline dotAll unicode unicodeSets sticky";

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
  const orderedFlags = onlyFlags(flags, ALL_FLAGS);
  // Without that symbol, the methods of strings would not ask our `exec`.
  if (!replaceKey || orderedFlags.length < flags.length) throw refusal;
  let prepared;
  try {
    prepared = prepare(source, flags);
  } catch (_wrongPattern) {
    throw refusal;
  }
  const { equivalent } = prepared;

  // A frozen `Object.prototype` would refuse a key that it has too.
  const members: PropertyDescriptorMap = Object.create(null);
  function define(key: PropertyKey, value: unknown): void {
    members[key] =
      typeof value === "function"
        ? { value, writable: true, configurable: true }
        : { get: () => value, configurable: true };
  }
  FLAG_MEMBERS.split(" ").forEach((name, index) => define(name, has(flags, ALL_FLAGS[index])));
  define("flags", orderedFlags);
  define("source", escapeSource(source));
  // By this key any copy of our guards knows an imitation, and how to copy it.
  members.ponyfillConstructor = { value: constructor };
  define("exec", execFor(prepared, flags));
  define("compile", function () {
    throw TypeError("Cannot compile a served RegExp");
  });
  define(wellKnownSymbol("split") as symbol, splitFor(prepared));
  if (prepared.names.some(Boolean)) define(replaceKey, replaceFor(prepared));
  const tagKey = wellKnownSymbol("toStringTag");
  // lodash would hide a writable tag before it asks what an object is.
  if (tagKey && !equivalent) members[tagKey] = { value: "RegExp" };
  const matchAllKey = wellKnownSymbol("matchAll");
  if (matchAllKey) define(matchAllKey, matchAllFor(constructor));

  const prototype = Object.create(RegExp.prototype, members) as object;
  function create(): RegExp {
    const regexp = equivalent ? copyOf(equivalent) : unclonable(replaceKey as symbol);
    return Object.setPrototypeOf(regexp, prototype);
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
