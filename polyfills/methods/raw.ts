import toText from "../internal/to-text.js";

/** https://tc39.es/ecma262/#sec-string.raw */
export default {
  raw: function (template: unknown): string {
    // These reads throw the TypeErrors that ToObject would.
    const literals = (template as { raw: ArrayLike<unknown> }).raw;
    const last = literals.length - 1;
    let result = "";
    for (let index = 0; index <= last; index++) {
      result += toText(literals[index]);
      const next = index + 1;
      if (next <= last && next < arguments.length) result += toText(arguments[next]);
    }
    return result;
  }
};
