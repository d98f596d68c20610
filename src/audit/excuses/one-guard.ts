import type { BuildExcuse } from "./excuse.js";

/** The plugin leaves one of two guards out only where the source was certain of the type. */
export const oneGuard: BuildExcuse = {
  name: "one-guard",
  meaning: "It has the guard for strings or for arrays, from a build that had both.",
  holds: ({ receiver }, _, { facts }) => facts.marks.has(receiver?.missingMark ?? "")
};
