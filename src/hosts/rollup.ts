import type { Plugin, RollupOptions } from "rollup";
import type { Options } from "../config/options.js";
import { Build } from "./common/build.js";
import { entryFiles } from "./common/entries.js";
import { requireVersion } from "./common/peers.js";
import type { OutputShape } from "./rollup-family/host.js";
import { rollupPasses } from "./rollup-family/passes.js";

export default function stringPonyfills(options?: Options): Plugin[] {
  const build = new Build(options);
  let convertsCommonJs = false;
  let outputs: OutputShape[] = [];
  const [early, late] = rollupPasses<Plugin>(build, {
    factsOf: () =>
      convertsCommonJs
        ? { loads: "if-module-or-commonjs", constants: {} }
        : { sourceType: "module", constants: {} },
    outputs: () => outputs,
    ordersByHook: true
  });
  early.options = function ({ input, output }: RollupOptions) {
    requireVersion("rollup", this.meta.rollupVersion);
    build.targets = { entries: entryFiles(input, build.root) };
    outputs = [output ?? []].flat();
  };
  late.buildStart = ({ plugins }) => {
    convertsCommonJs = plugins.some(({ name }) => name === "commonjs");
  };
  early.buildEnd = () => build.printSummary();

  // Before 3.1, Rollup takes a list for one plugin, and would do nothing.
  const { name, options: checkVersion } = early;
  return Object.defineProperties([early, late], {
    name: { value: name },
    options: { value: checkVersion }
  });
}
