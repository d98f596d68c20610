import construct from "./construct.js";

/** What a method of strings would make of this argument, where the engine itself cannot make it. */
export default function fromText<Value>(value: Value, flags: string): Value {
  try {
    const regexp = typeof value === "string" && construct(value, flags);
    return regexp && regexp.constructor !== RegExp ? (regexp as Value) : value;
  } catch (_noPattern) {
    return value;
  }
}
