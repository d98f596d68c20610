import type { Plugin } from "esbuild";
import type { Options } from "../options/options.js";
import { Build } from "./shared/build.js";
import { esbuildPlugin } from "./shared/esbuild-plugin.js";

export default function stringPonyfills(options?: Options): Plugin {
  const build = new Build(options);
  const plugin = esbuildPlugin(build);
  return {
    name: plugin.name,
    setup(esbuild) {
      build.root = esbuild.initialOptions.absWorkingDir ?? process.cwd();
      esbuild.onEnd(() => build.printSummary());
      return plugin.setup(esbuild);
    }
  };
}
