import type { BuildExcuse } from "./excuse.js";

export const renamedMark: BuildExcuse = {
  name: "renamed-mark",
  meaning: "It has a guard whose mark a mangler has renamed.",
  holds: ({ receiver }, _, { facts }) => facts.renamedMarks.has(receiver?.wrapperName ?? "")
};
