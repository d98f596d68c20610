import flagsOf from "./flags-of.js";
import isObject from "./is-object.js";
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
  const Species = ((species && constructor && constructor[species]) || RegExp) as RegExpConstructor;
  const flags = flagsOf(regexp);
  // Before ES2015, the constructor refuses a regular expression together with flags.
  const matcher = new Species(species ? regexp : regexp.source, flags);
  matcher.lastIndex = Math.max(toInteger(regexp.lastIndex), 0);

  let done = false;
  const iterator: Properties = {
    next: function (): IteratorResult<unknown> {
      const match = done ? null : matcher.exec(string);
      done = match === null;
      if (done) return { value: undefined, done: true };
      if (!isObject(match)) throw TypeError("Invalid exec result");
      if (toText(match[0]) === "") stepPast(matcher, string, match.index, flags);
      return { value: match, done: false };
    }
  };
  // Where there is no Symbol, Babel's lowered `for...of` looks for "@@iterator".
  iterator[wellKnownSymbol("iterator") || "@@iterator"] = function (this: unknown): unknown {
    return this;
  };
  const tag = wellKnownSymbol("toStringTag");
  if (tag) iterator[tag] = "RegExp String Iterator";
  return iterator;
}
