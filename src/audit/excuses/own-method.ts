import type { FileExcuse } from "./excuse.js";

export const ownMethod: FileExcuse = {
  name: "own-method",
  meaning: "Its receiver is an object of the same file, and no built-in.",
  holds: ({ unknownReceiver, method }, { owners }) =>
    unknownReceiver !== undefined && owners.isOwn(unknownReceiver, method)
};
