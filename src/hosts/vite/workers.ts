import type { Plugin } from "vite";
import { once } from "../../util/once.js";
import { type OutputBundle, sourcesOf } from "../rollup-family/finish.js";
import { RollupBuild } from "../rollup-family/host.js";
import { rollupPasses } from "../rollup-family/passes.js";
import type { ViteBuilds } from "./builds.js";
import { urlAssetsPlugin } from "./url-assets.js";

/** A worker is a build of its own, with plugins of its own. */
export function workerPlugins(buildsOf: (config?: object) => ViteBuilds): Plugin[] {
  let mainConfig: object | undefined;
  const page = (): RollupBuild => buildsOf(mainConfig).of("client");
  // It is bundled whole, whatever becomes of the main build.
  const state = once(() => new RollupBuild(page().build, page().factsOf));
  const [early, late] = rollupPasses<Plugin>(state, false);
  early.configResolved = (config) => {
    mainConfig = Reflect.get(config, "mainConfig") as object | undefined;
  };
  early.generateBundle = (_, bundle) => {
    for (const output of Object.values(bundle as OutputBundle))
      if (output.type === "chunk") page().workers.set(output.fileName, sourcesOf(output, state()));
  };
  return [early, late, urlAssetsPlugin(page)];
}
