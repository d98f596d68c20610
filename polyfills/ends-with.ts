import withEndsWith from "./guards/ends-with.js";
import type { Method } from "./internal/types.js";

const method = withEndsWith("").endsWith as Method;

/** Whether `string`, cut at `endPosition`, ends with `searchString`. */
export default function endsWith(
  string: string,
  searchString: string,
  endPosition?: number
): boolean {
  return method.call(string, searchString, endPosition) as boolean;
}
