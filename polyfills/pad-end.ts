import withPadEnd from "./guards/pad-end.js";
import type { Method } from "./internal/types.js";

const method = withPadEnd("").padEnd as Method;

/** `string`, then as much of `fillString` repeated as brings it to `maxLength`. */
export default function padEnd(string: string, maxLength: number, fillString?: string): string {
  return method.call(string, maxLength, fillString) as string;
}
