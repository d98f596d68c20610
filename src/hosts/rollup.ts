import type { MinimalPluginContext, Plugin, RollupOptions } from "rollup";
import type { Options } from "../config/options.js";
import { validateOptions } from "../config/validate-options.js";
import { Build } from "./common/build.js";
import { entryFiles } from "./common/entries.js";
import { requireVersion } from "./common/peers.js";
import { finishingHooks } from "./rollup-family/finish.js";
import { RollupBuild } from "./rollup-family/host.js";
import { identified, withOwnPlugins } from "./rollup-family/own-plugins.js";
import { rollupPasses } from "./rollup-family/passes.js";
import { packageOf } from "../util/package-of.js";

export default function stringPonyfills(options: Options = {}): Plugin[] {
  validateOptions(options);
  const shared = identified(pluginsFor(options, {}));
  const checkVersion = ({ meta }: MinimalPluginContext): void =>
    requireVersion("rollup", meta.rollupVersion);
  shared[0].options = {
    order: "post",
    handler(given) {
      checkVersion(this);
      return withOwnPlugins(given, shared, pluginsFor(options, given));
    }
  };
  // Before 3.1, Rollup takes a list for one plugin, and would do nothing.
  return Object.defineProperties(shared, {
    name: { value: shared[0].name },
    options: {
      value(this: MinimalPluginContext) {
        checkVersion(this);
      }
    }
  });
}

function pluginsFor(options: Options, { input, output }: RollupOptions): Plugin[] {
  const root = process.cwd();
  let convertsCommonJs = false;
  const state = new RollupBuild(
    new Build(options, { root, targets: { entries: entryFiles(input, root) }, hasEnd: true }),
    (_, filename) => {
      if (!convertsCommonJs) return { sourceType: "module", constants: {} };
      // That plugin is often told to convert dependencies alone.
      const loads = packageOf(filename) ? "if-module-commonjs-or-umd" : "if-module-or-commonjs";
      return { loads, constants: {} };
    },
    [output ?? []].flat()
  );
  const [early, late] = rollupPasses<Plugin>(() => state, true);
  late.buildStart = ({ plugins }) => {
    convertsCommonJs = plugins.some(({ name }) => name === "commonjs");
  };
  return [Object.assign(early, finishingHooks(state, new Set())), late];
}
