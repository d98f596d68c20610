import type { Method } from "../internal/types.js";

/** IE 8 drops captures and empty pieces, and ignores a limit when there is no separator. */
export default function splitsLikeIe8(method: Method): boolean {
  return (
    (method.call(",a,,", /(,)/) as string[]).join("|") !== "|,|a|,||,|" ||
    (method.call("a,b,c", /,/, 2) as string[]).length !== 2 ||
    (method.call("a", undefined, 0) as string[]).length !== 0
  );
}
