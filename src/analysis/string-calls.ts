// Runs String's own methods on constants at build time, as a bundler may.
import type { Constant } from "./value.js";

/** A call with a longer result is not worked out, and keeps its guard. */
const MOST_LENGTH = 10_000;
const STATICS = new Set(["fromCharCode", "fromCodePoint"]);
/** Their results depend on the engine's locale, or they are no methods of strings at all. */
const UNSAFE_METHOD = /[lL]ocale|constructor|^__/;
/** Their first argument is a length or a count. */
const GROWING_METHODS = new Set(["padStart", "padEnd", "repeat"]);

/** `receiver` is a string, or `String` itself. Undefined if the call throws or may differ there. */
export function callOnConstants(
  receiver: string | StringConstructor,
  name: string,
  given: Constant[]
): Constant | undefined {
  const values = given.map(({ value }) => value);
  const isSafe = typeof receiver === "string" ? !UNSAFE_METHOD.test(name) : STATICS.has(name);
  const isHuge = GROWING_METHODS.has(name) && !(Number(String(values[0])) <= MOST_LENGTH);
  if (!isSafe || isHuge) return undefined;
  try {
    const value: unknown = Reflect.apply(Reflect.get(Object(receiver), name), receiver, values);
    if (typeof value === "string" && value.length > MOST_LENGTH) return undefined;
    return { value, isDefined: given.some(({ isDefined }) => isDefined) };
  } catch {
    return undefined;
  }
}
