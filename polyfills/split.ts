import withSplit from "./guards/split.js";
import type { Method } from "./internal/types.js";

const method = withSplit("").split as Method;

/** At most `limit` pieces of `string` between separators, with their captures. */
export default function split(
  string: string,
  separator?: string | RegExp,
  limit?: number
): string[] {
  return method.call(string, separator, limit) as string[];
}
