import isObject from "../internal/is-object.js";
import isPresent from "../internal/is-present.js";
import iterateMatches from "../internal/iterate-matches.js";
import requireGlobal from "../internal/require-global.js";
import thisValue from "../internal/this-value.js";
import toText from "../internal/to-text.js";
import wellKnownSymbol from "../internal/well-known-symbol.js";
import type { Method, Properties } from "../internal/types.js";
import { IS_REHEARSAL } from "../rehearsal/flag.js";
import unlessNative from "../rehearsal/unless-native.js";
import nativeRegExp from "../regexp/native-reg-exp.js";

const matchAll = /*#__PURE__*/ wellKnownSymbol("matchAll");
const regExpsCanMatchAll = IS_REHEARSAL ? false : matchAll && matchAll in RegExp.prototype;

/** https://tc39.es/ecma262/#sec-string.prototype.matchall */
export default {
  matchAll: function (this: unknown, regexp: unknown): unknown {
    "use strict";
    const value = thisValue(this);
    if (isObject(regexp)) {
      const isPattern = requireGlobal(regexp);
      let matcher = matchAll ? regexp[matchAll] : undefined;
      if (IS_REHEARSAL) matcher = unlessNative(matcher, "[Symbol.matchAll]");
      if (isPresent(matcher)) return Function.prototype.call.call(matcher, regexp, value);
      // The second test admits a regular expression from another realm.
      if (!regExpsCanMatchAll && (regexp instanceof RegExp || (isPattern && regexp.exec))) {
        return iterateMatches(regexp as unknown as RegExp, value);
      }
    }

    const string = toText(value);
    const created = nativeRegExp(regexp === undefined ? "" : toText(regexp), "g");
    return regExpsCanMatchAll
      ? ((created as unknown as Properties)[matchAll as symbol] as Method)(string)
      : iterateMatches(created, string);
  }
};
