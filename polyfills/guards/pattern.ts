import fromText from "../regexp/from-text.js";

/** Goes around the argument of `match` or `search`. */
export default function pattern<Value>(value: Value): Value {
  return fromText(value, "");
}
