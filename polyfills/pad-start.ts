import withPadStart from "./guards/pad-start.js";
import type { Method } from "./internal/types.js";

const method = withPadStart("").padStart as Method;

/** `string`, after as much of `fillString` repeated as brings it to `maxLength`. */
export default function padStart(string: string, maxLength: number, fillString?: string): string {
  return method.call(string, maxLength, fillString) as string;
}
