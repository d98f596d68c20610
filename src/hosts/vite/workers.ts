import type { Plugin } from "vite";
import { stillIn } from "../../report/summary.js";
import { once } from "../../util/once.js";
import { chunkTexts, type OutputBundle, shippedIn } from "../rollup-family/finish.js";
import { RollupBuild } from "../rollup-family/host.js";
import { rollupPasses } from "../rollup-family/passes.js";
import type { ViteBuilds } from "./builds.js";
import { urlAssetsPlugin } from "./url-assets.js";

/** A worker is a build of its own, with plugins of its own. Its notes go to the page's summary. */
export function workerPlugins(buildsOf: (config?: object) => ViteBuilds): Plugin[] {
  let mainConfig: object | undefined;
  const page = (): RollupBuild => buildsOf(mainConfig).of("client");
  // It is bundled whole, whatever becomes of the main build.
  const state = once(() => new RollupBuild(page().build, page().factsOf));
  const [early, late] = rollupPasses<Plugin>(state, false);
  early.configResolved = (config) => {
    mainConfig = Reflect.get(config, "mainConfig") as object | undefined;
  };
  early.generateBundle = async (_, given) => {
    const bundle = given as OutputBundle;
    for (const module of stillIn(await shippedIn(bundle, state()), () => chunkTexts(bundle)))
      page().apart.set(module.filename, { ...module, isApart: true });
  };
  return [early, late, urlAssetsPlugin(page)];
}
