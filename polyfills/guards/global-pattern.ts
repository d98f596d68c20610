import construct from "../regexp/construct.js";
import fromText from "../regexp/from-text.js";

/** Earlier releases put this around the argument of `matchAll`. */
export default function globalPattern<Value>(value: Value): Value {
  return fromText(value, "g", construct);
}
