import withTrimStart from "./guards/trim-start.js";
import type { Method } from "./internal/types.js";

const method = withTrimStart("").trimStart as Method;

/** `string` without leading whitespace. */
export default function trimStart(string: string): string {
  return method.call(string) as string;
}
