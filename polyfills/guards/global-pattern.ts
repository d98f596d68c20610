import fromText from "../regexp/from-text.js";

/** Goes around the argument of `matchAll`. */
export default function globalPattern<Value>(value: Value): Value {
  return fromText(value, "g");
}
