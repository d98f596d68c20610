import withSubstr from "./guards/substr.js";
import type { Method } from "./internal/types.js";

const method = withSubstr("").substr as Method;

/** `length` code units from `start`, which is counted from the end if negative. */
export default function substr(string: string, start: number, length?: number): string {
  return method.call(string, start, length) as string;
}
