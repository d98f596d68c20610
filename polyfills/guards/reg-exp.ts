import construct from "../regexp/construct.js";

/** Gives a `RegExp` that also takes lookbehind, named groups and the `s` flag. A literal passes no argument. */
export default function regExp<Value = RegExpConstructor>(value?: Value): Value {
  return (arguments.length && value !== RegExp ? value : construct) as Value;
}
