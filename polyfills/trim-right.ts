import withTrimRight from "./guards/trim-right.js";
import type { Method } from "./internal/types.js";

const method = withTrimRight("").trimRight as Method;

/** The older name of `trimEnd`. */
export default function trimRight(string: string): string {
  return method.call(string) as string;
}
