import withTrimEnd from "./guards/trim-end.js";
import type { Method } from "./internal/types.js";

const method = withTrimEnd("").trimEnd as Method;

/** `string` without trailing whitespace. */
export default function trimEnd(string: string): string {
  return method.call(string) as string;
}
