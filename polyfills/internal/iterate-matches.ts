import flagsOf from "./flags-of.js";
import isObject from "./is-object.js";
import ListLike from "./list-like.js";
import stepPast from "./step-past.js";
import toInteger from "./to-integer.js";
import toText from "./to-text.js";
import type { Properties } from "./types.js";
import wellKnownSymbol from "./well-known-symbol.js";

/** https://tc39.es/ecma262/#sec-regexp-prototype-%symbol.matchall% */
export default function iterateMatches(regexp: RegExp, value: unknown): Properties {
  const string = toText(value);
  const species = wellKnownSymbol("species");
  const constructor = regexp.constructor as unknown as Properties | undefined;
  // The engine cannot copy an imitation, which therefore names the constructor that can.
  const Species = ((regexp as unknown as Properties).ponyfillConstructor ||
    (species ? constructor && constructor[species] : constructor) ||
    RegExp) as RegExpConstructor;
  const flags = flagsOf(regexp);
  // Before ES2015 a constructor copies the flags and refuses more, and Babel's copies named groups.
  const matcher = species ? new Species(regexp, flags) : new Species(regexp);
  matcher.lastIndex = Math.max(toInteger(regexp.lastIndex), 0);

  let done = false;
  function next(): IteratorResult<unknown> {
    const match = done ? null : matcher.exec(string);
    done = match === null;
    if (done) return { value: undefined, done };
    if (!isObject(match)) throw TypeError("Invalid match");
    if (toText(match[0]) === "") stepPast(matcher, string, match.index, flags);
    return { value: match, done };
  }

  // A plain shim of `Array.from` reads only `length`.
  const key = wellKnownSymbol("iterator");
  const isEnough = key && ("" + Array.from).indexOf("[native") > 0;
  const iterator: Properties = isEnough ? { next: next } : new ListLike(next);
  // Helpers hand what has an "@@iterator" to `Array.from`, whether that is there or not.
  if (key || "from" in Array) {
    iterator[key || "@@iterator"] = function (this: unknown): unknown {
      return this;
    };
  }
  const tag = wellKnownSymbol("toStringTag");
  if (tag && isEnough) iterator[tag] = "RegExp String Iterator";
  return iterator;
}
