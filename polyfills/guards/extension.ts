import type { Method, Properties } from "../internal/types.js";
import withMark from "../internal/with-mark.js";

/**
 * Lets a string answer to the user's own method, whose function takes the string first. `asKey` has the
 * name as a key, which a mangler of properties renames together with the call.
 */
function extension<Value>(value: Value, name: string, exported: unknown, asKey?: object): Value {
  if (!takesExtension(value, name)) return value;
  // `require` gives the function itself, or a module that has it as its default export.
  const method = (
    typeof exported === "function" ? exported : (exported as Properties)["default"]
  ) as Method;
  const standIn: Properties = {};
  standIn[name] = function (this: unknown): unknown {
    "use strict";
    const values = [].slice.call(arguments) as unknown[];
    const receiver = this === standIn ? value : this;
    values.unshift(receiver instanceof String ? String(receiver) : receiver);
    return method.apply(undefined, values);
  };
  for (const key in asKey) standIn[key] = standIn[name];
  return standIn as Value;
}

function takesExtension(value: unknown, name: string): boolean {
  const prototype = "".constructor.prototype as Properties;
  return (
    typeof value === "string" ||
    value === prototype ||
    (value instanceof String && (value as unknown as Properties)[name] === prototype[name])
  );
}

export default /*#__PURE__*/ withMark(extension, { ponyfill: "ponyfill" });
