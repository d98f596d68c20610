import { isFile } from "../../util/paths.js";
import { readText } from "../../util/package-json.js";
import { Thread } from "./thread.js";

/** This is address space. Memory is used only as deep as a file nests. */
const LARGE = { stackSizeMb: 1024 };
/** Such a thread hands nearly every file on to the child process. */
const SMALL = { stackSizeMb: 4, codeRangeSizeMb: 16 };
const LIMITS_FILE = "/proc/self/limits";

let thread: Thread | undefined;

/** The one thread of this process, started on first use. Undefined where Node allows none. */
export function sharedThread(): Thread | undefined {
  if (thread && !thread.hasEnded) return thread;
  for (const limits of canHaveLargeStack() ? [LARGE, SMALL] : [SMALL]) {
    try {
      return (thread = new Thread(limits));
    } catch {
      // The system has refused the stack, or Node's permissions the thread.
    }
  }
  return undefined;
}

/** Bun and Deno ignore the size. Under a cap on address space, the stack would starve the build. */
function canHaveLargeStack(): boolean {
  const isCapped =
    isFile(LIMITS_FILE) && /^Max (address space|data size) +\d/m.test(readText(LIMITS_FILE));
  return !isCapped && !process.versions.bun && !process.versions.deno;
}
