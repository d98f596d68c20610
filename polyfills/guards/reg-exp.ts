import construct from "../regexp/construct.js";

/** Earlier releases put this around `RegExp`, and called it with no argument for a literal. */
export default function regExp<Value = RegExpConstructor>(value?: Value): Value {
  return (arguments.length && value !== RegExp ? value : construct) as Value;
}
