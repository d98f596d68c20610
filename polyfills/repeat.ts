import withRepeat from "./guards/repeat.js";
import type { Method } from "./internal/types.js";

const method = withRepeat("").repeat as Method;

/** `count` copies of `string`. */
export default function repeat(string: string, count: number): string {
  return method.call(string, count) as string;
}
