import path from "node:path";
import type { Plugin, ResolvedConfig, UserConfig } from "vite";
import type { Options } from "../config/options.js";
import { validateOptions } from "../config/validate-options.js";
import type { Shipped } from "../report/summary.js";
import { isFile, withForwardSlashes } from "../util/paths.js";
import type { Build } from "./common/build.js";
import { hostVersion, requireVersion } from "./common/peers.js";
import { type OutputBundle, shippedIn } from "./rollup-family/finish.js";
import { isDependencyOf } from "./rollup-family/guard-modules.js";
import type { BuildFinder, Context } from "./rollup-family/host.js";
import { nativeFilter, setFilter } from "./rollup-family/native-filter.js";
import { rollupPasses } from "./rollup-family/passes.js";
import { ViteBuilds } from "./vite/builds.js";
import { rewriteClassicScripts } from "./vite/classic-scripts.js";
import { addToPreBundling } from "./vite/pre-bundling.js";
import { publicScripts } from "./vite/public-scripts.js";
import { syntaxTargetOf, targetsWrittenIn } from "./vite/targets.js";
import { urlAssetsPlugin } from "./vite/url-assets.js";
import { workerPlugins } from "./vite/workers.js";

/** The key under which a config carries what its `config` hook saw. */
const WRITTEN = "stringPonyfills";

export default function stringPonyfills(options: Options = {}): Plugin[] {
  validateOptions(options);
  const byConfig = new WeakMap<object, ViteBuilds>();
  /** For a hook that is not told its config, as before Vite 6. */
  let latest: ViteBuilds;
  let usesRolldown = false;
  /** The builds that the native filter must let through; none once targets can change. */
  let fixed: Build[] | undefined = [];

  const buildsOf = (config?: object): ViteBuilds => (config && byConfig.get(config)) ?? latest;
  const buildsIn = ({ environment }: Context): ViteBuilds =>
    buildsOf(environment?.getTopLevelConfig?.());
  const buildOf: BuildFinder = (context, isServer) => {
    const builds = buildsIn(context);
    return builds.of(context.environment?.name ?? builds.nameFor(isServer || undefined));
  };

  const [early, late] = rollupPasses<Plugin>(buildOf, false);
  early.config = function (config): UserConfig {
    usesRolldown = Boolean((this as Partial<typeof this> | undefined)?.meta?.rolldownVersion);
    // Vite would leave guards out of a server's bundle, where a development dependency is missing.
    const bundles =
      config.ssr?.noExternal !== true && !isDependencyOf(path.resolve(config.root ?? "."));
    return {
      worker: { plugins: () => workerPlugins(buildsOf) },
      ...(bundles && { ssr: { noExternal: ["string-ponyfills"] } })
    };
  };
  late.config = {
    order: "post",
    handler: (config) => ({ [WRITTEN]: targetsWrittenIn(config) }) as UserConfig
  };

  function configResolved(config: ResolvedConfig): void {
    // Older releases tell a plugin no version, but only they take a list of plugins for workers.
    if (Array.isArray(config.worker.plugins)) {
      requireVersion("vite", hostVersion("vite", config.root));
      (config.worker.plugins as unknown as Plugin[]).unshift(workerPlugins(buildsOf)[0]);
    }
    const builds = (latest = new ViteBuilds(
      options,
      config,
      usesRolldown,
      Reflect.get(config, WRITTEN)
    ));
    byConfig.set(config, builds);
    if (config.command !== "build") addToPreBundling(builds);

    const all = builds.names().map((name) => builds.of(name).build);
    fixed = config.command === "build" && !config.build.watch ? fixed?.concat(all) : undefined;
    setFilter([early, late], usesRolldown && fixed ? nativeFilter(fixed) : undefined);
    // The dev server restarts when one of these changes.
    const { configFiles } = all[0].settingsFor();
    config.configFileDependencies.push(...configFiles.filter(isFile).map(withForwardSlashes));
  }
  late.configResolved = configResolved;

  early.transformIndexHtml = {
    order: "pre",
    handler(html, { filename }) {
      const builds = this ? buildsIn(this as unknown as Context) : latest;
      return rewriteClassicScripts(html, filename, builds.of("client"));
    }
  };
  early.buildEnd = function () {
    const { build } = buildOf(this);
    if (build.facts.hasEnd) build.printDebug();
  };
  late.generateBundle = {
    order: "post",
    async handler(output, bundle) {
      const [state, { config }] = [buildOf(this), buildsIn(this)];
      const log = (summary: string): void => config.logger.info(`string-ponyfills: ${summary}`);
      const shipped = (): Shipped[] => [
        ...shippedIn(bundle as OutputBundle, output, state),
        ...publicScripts(config, state.build)
      ];
      const failure = await state.build.summarize(
        shipped,
        log,
        syntaxTargetOf(config, this.environment?.name)
      );
      if (failure) this.error(failure);
    }
  };
  return [early, late, urlAssetsPlugin((context) => buildsIn(context).of("client"))];
}
