import { withForwardSlashes } from "./paths.js";

/** The dependency that a file belongs to. */
export function packageOf(filename: string): string | undefined {
  return /.*(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(withForwardSlashes(filename))?.[1];
}
