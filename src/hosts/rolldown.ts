import type { BuildOptions, Plugin } from "rolldown";
import type { Constants } from "../config/module-facts.js";
import type { Options } from "../config/options.js";
import { statedEngines } from "../config/targets/host-targets.js";
import { Build } from "./common/build.js";
import { constantsIn } from "./common/constants.js";
import { entryFiles } from "./common/entries.js";
import { requireVersion } from "./common/peers.js";
import type { OutputShape } from "./rollup-family/host.js";
import { narrowFilters } from "./rollup-family/native-filter.js";
import { rollupPasses } from "./rollup-family/passes.js";

export default function stringPonyfills(options?: Options): Plugin[] {
  const build = new Build(options);
  let constants: Constants = {};
  let outputs: OutputShape[] = [];
  const [early, late] = rollupPasses<Plugin>(build, {
    factsOf: () => ({ loads: "if-module-or-commonjs", constants }),
    outputs: () => outputs,
    ordersByHook: true
  });

  let isTsdown = false;
  early.options = function ({ cwd, input, output, platform, transform }: BuildOptions) {
    requireVersion("rolldown", this.meta.rolldownVersion);
    build.root = cwd ?? process.cwd();
    const stated = statedEngines("Rolldown's transform.target", transform?.target);
    // tsdown builds for Node unless it is told otherwise, which says nothing of a library's users.
    const isServer = platform === "node" && !isTsdown;
    build.targets = { stated, isServer, entries: entryFiles(input, build.root) };
    if (!this.meta.watchMode) narrowFilters([early, late], build, [build.targets]);
    constants = constantsIn(transform?.define);
    if (!isTsdown) outputs = [output ?? []].flat();
  };
  // Rolldown is told of its output only after the transforms; tsdown tells a plugin before.
  const tsdownConfigResolved = ({
    format,
    unbundle
  }: {
    format: string;
    unbundle?: boolean;
  }): void => {
    outputs = [...(isTsdown ? outputs : []), { format, preserveModules: unbundle }];
    isTsdown = true;
  };
  early.buildEnd = () => build.printSummary();
  return [Object.assign(early, { tsdownConfigResolved }), late];
}
