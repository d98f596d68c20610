import type { FileExcuse } from "./excuse.js";

export const caught: FileExcuse = {
  name: "caught",
  meaning: "It stands in a try whose catch neither throws nor hands the error on.",
  // A call that the plugin would guard is meant to work, so a `catch` does not make up for its guard.
  holds: ({ path, lacking, isEarly }, { tests }) =>
    lacking !== undefined && !isEarly && tests.isCaught(path)
};
