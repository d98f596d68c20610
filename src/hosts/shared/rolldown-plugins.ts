import type { Plugin } from "rolldown";
import { createRolldownPlugin } from "unplugin";
import type { Build } from "./build.js";
import { rollupPasses } from "./rollup-passes.js";

export function rolldownPlugins(build: Build): Plugin[] {
  const host = { hasOnlyModules: () => false, ordersByHook: true };
  return createRolldownPlugin<undefined, true>(() => rollupPasses(build, host))() as Plugin[];
}
