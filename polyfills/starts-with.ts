import withStartsWith from "./guards/starts-with.js";
import type { Method } from "./internal/types.js";

const method = withStartsWith("").startsWith as Method;

/** Whether `searchString` stands in `string` at `position`. */
export default function startsWith(
  string: string,
  searchString: string,
  position?: number
): boolean {
  return method.call(string, searchString, position) as boolean;
}
