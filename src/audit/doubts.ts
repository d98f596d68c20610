// Why a call that has no guard and no excuse may yet be safe. What the reader cannot tell is doubtful.
import path from "node:path";
import type { Script, BuildEvidence } from "./build-evidence.js";
import type { Receiver } from "./receivers.js";

const UNPROVEN_DOUBT =
  "The build has a method of that name, but nothing shows that this receiver has it. If the receiver is no string or array, put an ignore comment before the call.";
const UNSEEN_DOUBT =
  "The receiver is a module, but no export of that name was found in the build. Make sure that the module has one.";
const MISSING_DOUBT =
  "It may be guarded in a chunk that was not read. Run check on the whole folder, so that it reads every chunk.";

export function doubtAbout(
  { method, isFromElsewhere, isModule, wrapperFrom }: Receiver,
  { filename }: Script,
  { facts, filenames }: BuildEvidence
): string | undefined {
  if (isFromElsewhere && facts.ownMethods.has(method)) return UNPROVEN_DOUBT;
  if (isModule && facts.copiesProperties) return UNSEEN_DOUBT;
  const isWrapperUnread =
    wrapperFrom?.endsWith("js") && !filenames.has(path.resolve(filename, "..", wrapperFrom));
  return isWrapperUnread && facts.marks.size === 0 ? MISSING_DOUBT : undefined;
}
