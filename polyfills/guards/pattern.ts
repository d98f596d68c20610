import construct from "../regexp/construct.js";
import fromText from "../regexp/from-text.js";

/** Earlier releases put this around the argument of `match` or `search`. */
export default function pattern<Value>(value: Value): Value {
  return fromText(value, "", construct);
}
