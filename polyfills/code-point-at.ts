import withCodePointAt from "./guards/code-point-at.js";
import type { Method } from "./internal/types.js";

const method = withCodePointAt("").codePointAt as Method;

/** The code point that starts at `position`. */
export default function codePointAt(string: string, position: number): number | undefined {
  return method.call(string, position) as number | undefined;
}
