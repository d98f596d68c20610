import withTrim from "./guards/trim.js";
import type { Method } from "./internal/types.js";

const method = withTrim("").trim as Method;

/** `string` without whitespace at either end. */
export default function trim(string: string): string {
  return method.call(string) as string;
}
