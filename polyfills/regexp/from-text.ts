import type { Properties } from "../internal/types.js";
import type { Construct } from "./meeting-point.js";

/** What a method of strings would make of this argument, where the engine itself cannot make it. */
export default function fromText<Value>(
  value: Value,
  flags: string,
  construct: Construct | undefined
): Value {
  if (!construct || typeof value !== "string" || value.indexOf("(?") < 0) return value;
  try {
    const regexp = construct(value, flags);
    return (regexp as unknown as Properties).ponyfillConstructor ? (regexp as Value) : value;
  } catch (_noPattern) {
    return value;
  }
}
