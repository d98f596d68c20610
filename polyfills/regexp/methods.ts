// What an imitation has in place of the methods of `RegExp.prototype`. The others call its `exec`.
import toInteger from "../internal/to-integer.js";
import toText from "../internal/to-text.js";
import type { Method, Properties } from "../internal/types.js";
import wellKnownSymbol from "../internal/well-known-symbol.js";
import groupsOf from "./groups-of.js";
import type { Prepared } from "./prepare.js";
import widthAt from "../internal/width-at.js";

const takesCodePoints = (regexp: RegExp): boolean => regexp.unicode || regexp.unicodeSets;

/** https://tc39.es/ecma262/#sec-regexpbuiltinexec */
export function execFor({ search }: Prepared): RegExp["exec"] {
  return function (this: RegExp, value) {
    const input = toText(value);
    const movesOn = this.global || this.sticky;
    let from = movesOn ? Math.max(toInteger(this.lastIndex), 0) : 0;
    // An engine that has no `v` flag steps past an empty match by half a character.
    if (this.unicodeSets) from += widthAt(input, from - 1, true) - 1;
    const result = search(input, from, this.sticky);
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
      result = search(
        input,
        isEmptyAtStart ? end + widthAt(input, end, takesCodePoints(this)) : end
      );
    }
    if (!isEmptyMatchOfAll) parts.push(input.slice(partStart));
    return parts.slice(0, limit === undefined ? limit : limit >>> 0);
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

  function withNumbers(template: string): string {
    return template.replace(/\$\$|\$<([^>]*)>/g, function (part, name?: string) {
      if (part === "$$") return part;
      const group = names.indexOf(name);
      // With two digits, a digit that follows in the template cannot become a part of the number.
      return group < 0 ? "" : (String(group).length < 2 ? "$0" : "$") + group;
    });
  }

  return function (this: unknown, input, replacement) {
    const understood =
      typeof replacement === "function"
        ? withGroups(replacement as Method)
        : withNumbers(toText(replacement));
    return nativeReplace.call(this, input, understood);
  };
}
