import type { BuildExcuse } from "./excuse.js";

export const coreJs: BuildExcuse = {
  name: "core-js",
  meaning: "It is in core-js, which looks at what the engine has before it uses that.",
  holds: ({ mayBeInCoreJs, isEarly }, _, { facts }) =>
    Boolean(mayBeInCoreJs) && !isEarly && facts.holdsCoreJs
};
