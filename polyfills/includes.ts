import withIncludes from "./guards/includes.js";
import type { Method } from "./internal/types.js";

const method = withIncludes("").includes as Method;

/** Whether `searchString` occurs in `string` at or after `position`. */
export default function includes(string: string, searchString: string, position?: number): boolean {
  return method.call(string, searchString, position) as boolean;
}
