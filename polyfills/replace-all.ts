import withReplaceAll from "./guards/replace-all.js";
import type { Method } from "./internal/types.js";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- captures, offset and groups, as in lib.d.ts
type Replacer = (matched: string, ...rest: any[]) => string;

const method = withReplaceAll("").replaceAll as Method;

/** `string` with every occurrence of `searchValue` replaced. */
export default function replaceAll(
  string: string,
  searchValue: string | RegExp,
  replaceValue: string | Replacer
): string {
  return method.call(string, searchValue, replaceValue) as string;
}
