import { presentIn, type Value, makerOf } from "../../analysis/value.js";
import type { Guard } from "../../config/rules.js";
import { isCall } from "../../syntax/node.js";
import type { FileExcuse } from "./excuse.js";

/**
 * The build left one guard out because it was certain of the type. Bundling loses that certainty:
 * a `const` becomes a script's `var`, and `[...list]` becomes a helper's call.
 */
export const certainType: FileExcuse = {
  name: "certain-type",
  meaning: "It has the guard for strings or for arrays, and its receiver is of that type.",
  holds({ subject, guards, receiver }, { file }) {
    if (!subject || !guards || !receiver?.missingMark) return false;
    const present = presentIn(file.resolve(subject.node, subject));
    return guards.every((guard) => wasRuledOut(guard, present));
  }
};

function wasRuledOut({ owner }: Guard, values: Value[]): boolean {
  const isOtherType = ({ type }: Value): boolean =>
    type === (owner === "String" ? "array" : "string");
  const mayBeSpread = (value: Value): boolean => {
    const maker = makerOf(value);
    return value.type === "unknown" && maker !== undefined && isCall(maker.node);
  };
  return values.every(isOtherType) || (owner === "String" && values.every(mayBeSpread));
}
