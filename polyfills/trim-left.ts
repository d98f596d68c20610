import withTrimLeft from "./guards/trim-left.js";
import type { Method } from "./internal/types.js";

const method = withTrimLeft("").trimLeft as Method;

/** The older name of `trimStart`. */
export default function trimLeft(string: string): string {
  return method.call(string) as string;
}
