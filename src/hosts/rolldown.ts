import type { BuildOptions, Plugin } from "rolldown";
import type { Options } from "../config/options.js";
import { adviseSetting, asList } from "../config/syntax-target.js";
import { statedEngines } from "../config/targets/host-targets.js";
import { validateOptions } from "../config/validate-options.js";
import { Build } from "./common/build.js";
import { constantsIn } from "./common/constants.js";
import { entryFiles } from "./common/entries.js";
import { requireVersion } from "./common/peers.js";
import { finishingHooks } from "./rollup-family/finish.js";
import { type OutputShape, RollupBuild } from "./rollup-family/host.js";
import { nativeFilter, setFilter } from "./rollup-family/native-filter.js";
import { identified, withOwnPlugins } from "./rollup-family/own-plugins.js";
import { rollupPasses } from "./rollup-family/passes.js";

export default function stringPonyfills(options: Options = {}): Plugin[] {
  validateOptions(options);
  // Rolldown is told of its output only after the transforms; tsdown tells a plugin before.
  const ofTsdown: OutputShape[] = [];
  function tsdownConfigResolved(config: { format: string; unbundle?: boolean }): void {
    ofTsdown.push({ format: config.format, preserveModules: config.unbundle });
  }

  // Rolldown builds again for each output.
  const logged = new Set<string>();
  const shared = identified(pluginsFor(options, {}, ofTsdown, logged, false));
  shared[0].options = {
    order: "post",
    handler(given) {
      requireVersion("rolldown", this.meta.rolldownVersion);
      return withOwnPlugins(
        given,
        shared,
        pluginsFor(options, given, ofTsdown, logged, !this.meta.watchMode)
      );
    }
  };
  Object.assign(shared[0], { tsdownConfigResolved });
  return shared;
}

/** `isFixed`: the targets cannot change while the plugins live, so a native filter may rely on them. */
function pluginsFor(
  options: Options,
  given: BuildOptions,
  ofTsdown: OutputShape[],
  logged: Set<string>,
  isFixed: boolean
): Plugin[] {
  const { cwd: root = process.cwd(), input, output, platform, transform } = given;
  const isTsdown = ofTsdown.length > 0;
  const targets = {
    stated: statedEngines("Rolldown's transform.target", transform?.target),
    // tsdown builds for Node unless it is told otherwise, which says nothing of a library's users.
    isServer: platform === "node" && !isTsdown,
    entries: entryFiles(input, root)
  };
  const build = new Build(options, { root, targets, hasEnd: true });
  const constants = constantsIn(transform?.define);
  const state = new RollupBuild(
    build,
    () => ({ loads: "if-module-commonjs-or-umd", constants }),
    isTsdown ? ofTsdown : [output ?? []].flat()
  );
  const [early, late] = rollupPasses<Plugin>(() => state, true);
  if (isFixed) setFilter([early, late], nativeFilter([build]));
  const target = {
    value: transform?.target,
    advise: (wanted: string[]) =>
      adviseSetting(
        isTsdown ? `target: ${asList(wanted)}` : `transform: { target: ${asList(wanted)} }`
      )
  };
  return [Object.assign(early, finishingHooks(state, logged, target)), late];
}
