import type { Plugin } from "rollup";
import { createRollupPlugin } from "unplugin";
import type { Options } from "../options/options.js";
import { Build } from "./shared/build.js";
import { rollupPasses } from "./shared/rollup-passes.js";

export default function stringPonyfills(options?: Options): Plugin[] {
  const build = new Build(options);
  let convertsCommonJs = false;
  const host = { hasOnlyModules: () => !convertsCommonJs, ordersByHook: true };
  const [early, late] = createRollupPlugin<undefined, true>(() =>
    rollupPasses(build, host)
  )() as Plugin[];
  late.buildStart = ({ plugins }) => {
    convertsCommonJs = plugins.some(({ name }) => name === "commonjs");
  };
  early.buildEnd = () => build.printSummary();
  return [early, late];
}
