import withAt from "./guards/at.js";
import type { Method } from "./internal/types.js";

const method = withAt("").at as Method;

/** The code unit at `index`, counted from the end if negative. */
export default function at(string: string, index: number): string | undefined {
  return method.call(string, index) as string | undefined;
}
