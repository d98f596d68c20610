import thisValue from "./this-value.js";
import toText from "./to-text.js";

/** The first two steps of most String methods. */
export default function thisString(receiver: unknown): string {
  return toText(thisValue(receiver));
}
