// Where this process has its files parsed: on the best that the system allows.
import { Child } from "./child.js";
import { IN_PLACE } from "./in-place.js";
import type { Runner } from "./messages.js";
import { canChooseStack, hasRoomForAnyStack, hasRoomForThread } from "./room.js";
import { Thread } from "./thread.js";

/** This is address space. Memory is used only as deep as a file nests. */
const LARGE = { stackSizeMb: 1024 };
/** Such a thread hands nearly every file on to the child process. */
const SMALL = { stackSizeMb: 4, codeRangeSizeMb: 16 };

let runner: Runner | undefined;

/** It is started on first use, and serves every build. */
export function sharedRunner(): Runner {
  return runner && !runner.hasEnded ? runner : (runner = start());
}

function start(): Runner {
  if (!hasRoomForThread()) return new Child();
  for (const limits of canChooseStack && hasRoomForAnyStack() ? [LARGE, SMALL] : [SMALL]) {
    try {
      return new Thread(limits);
    } catch {
      // The system has refused the stack, or Node's permissions the thread.
    }
  }
  return IN_PLACE;
}
