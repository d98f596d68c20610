// What an imitation has in place of the methods of `RegExp.prototype`. The others call its `exec`.
import toInteger from "../internal/to-integer.js";
import toText from "../internal/to-text.js";
import type { Method, Properties } from "../internal/types.js";
import wellKnownSymbol from "../internal/well-known-symbol.js";
import groupsOf from "./groups-of.js";
import has from "./has.js";
import type { Prepared } from "./prepare.js";
import widthAt from "../internal/width-at.js";

const takesCodePoints = (regexp: RegExp): boolean => regexp.unicode || regexp.unicodeSets;

/** https://tc39.es/ecma262/#sec-regexpbuiltinexec */
export function execFor({ search }: Prepared, flags: string): RegExp["exec"] {
  const isSticky = has(flags, "y");
  const movesOn = isSticky || has(flags, "g");
  return function (this: RegExp, value) {
    // A frozen pattern must throw, or a loop over its matches would never end.
    "use strict";
    const input = toText(value);
    const lastIndex = toInteger(this.lastIndex);
    let from = movesOn ? Math.max(lastIndex, 0) : 0;
    // An engine that has no `v` flag steps past an empty match by half a character.
    if (this.unicodeSets) from += widthAt(input, from - 1, true) - 1;
    const result = search(input, from, isSticky);
    if (movesOn) this.lastIndex = result ? result.index + result[0].length : 0;
    return result;
  };
}

/**
 * https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.split%. Old V8's own passes over each empty
 * match of a pattern that has its own `exec`.
 */
export function splitFor({ search }: Prepared): RegExp[typeof Symbol.split] {
  return function (this: RegExp, value, limit) {
    const input = toText(value);
    const mostParts = limit === undefined ? Infinity : limit >>> 0;
    const parts: string[] = [];
    let partStart = 0;
    let result = search(input, 0);
    const isEmptyMatchOfAll = result && !input;
    while (result && result.index < input.length) {
      const end = result.index + result[0].length;
      const isEmptyAtStart = end === partStart;
      if (!isEmptyAtStart) {
        parts.push(input.slice(partStart, result.index));
        parts.push.apply(parts, result.slice(1));
        partStart = end;
      }
      if (parts.length >= mostParts) break;
      result = search(
        input,
        isEmptyAtStart ? end + widthAt(input, end, takesCodePoints(this)) : end
      );
    }
    if (!isEmptyMatchOfAll) parts.push(input.slice(partStart));
    return parts.slice(0, mostParts);
  };
}

/** The engine's own, which is shown a constructor that can copy an imitation. */
export function matchAllFor(copier: object): Method {
  const nativeMatchAll = (RegExp.prototype as unknown as Properties)[
    wellKnownSymbol("matchAll") as symbol
  ] as Method;
  const constructor: Properties = {};
  constructor[wellKnownSymbol("species") as symbol] = copier;
  return function (this: unknown, input) {
    const heir = Object.create(this as object, { constructor: { value: constructor } });
    return nativeMatchAll.call(heir, input);
  };
}

/** https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.replace%, for a pattern with named groups. */
export function replaceFor({ names }: Prepared): Method {
  const nativeReplace = (RegExp.prototype as unknown as Properties)[
    wellKnownSymbol("replace") as symbol
  ] as Method;

  function withGroups(replacer: Method): Method {
    return function () {
      // The captures, the position and the input.
      const values: unknown[] = [].slice.call(arguments, 0, names.length + 2);
      return replacer.apply(undefined, values.concat(groupsOf(values, names)));
    };
  }

  /** https://tc39.es/ecma262/#sec-getsubstitution, for one reference such as `$1`. */
  function substitute(reference: string, values: unknown[]): unknown {
    const [matched] = values as string[];
    const [position, input, groups] = values.slice(names.length) as [number, string, Properties];
    const kind = reference[1];
    if (kind === "$") return kind;
    if (kind === "&") return matched;
    if (kind === "`") return input.slice(0, position);
    if (kind === "'") return input.slice(position + matched.length);
    if (kind === "<") return groups[reference.slice(2, -1)] || "";
    // If two digits name no group, the first alone may.
    const end = +reference.slice(1) < names.length ? reference.length : 2;
    const group = +reference.slice(1, end);
    return group && group < names.length ? (values[group] || "") + reference.slice(end) : reference;
  }

  /** The engine's own templates reach only 99 groups by their numbers. */
  function replacerFor(template: string): Method {
    const parts = template.split(/(\$(?:[$&`']|\d\d?|<[^>]*>))/);
    return (...values) =>
      parts.map((part, index) => (index % 2 ? substitute(part, values) : part)).join("");
  }

  return function (this: unknown, input, replacement) {
    const text = toText(input);
    const replacer =
      typeof replacement === "function"
        ? (replacement as Method)
        : replacerFor(toText(replacement));
    return nativeReplace.call(this, text, withGroups(replacer));
  };
}
