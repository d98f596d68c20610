import path from "node:path";
import type { Plugin, ResolvedConfig, UserConfig } from "vite";
import type { Options } from "../../config/options.js";
import { isFile, withForwardSlashes } from "../../util/paths.js";
import type { Build } from "../common/build.js";
import { hostVersion, requireVersion } from "../common/peers.js";
import type { Website } from "../frameworks/website.js";
import { joinSvelteKit, svelteKitIn } from "../frameworks/sveltekit.js";
import { isDependencyOf } from "../rollup-family/guard-modules.js";
import type { BuildFinder, Context } from "../rollup-family/host.js";
import { nativeFilter, setFilter } from "../rollup-family/native-filter.js";
import { rollupPasses } from "../rollup-family/passes.js";
import { ViteBuilds } from "./builds.js";
import { finishingHooks } from "./finish.js";
import { addToPreBundling } from "./pre-bundling.js";
import { lowerSyntaxFor, targetsWrittenIn, type Written } from "./targets.js";
import { urlAssetsPlugin } from "./url-assets.js";
import { workerPlugins } from "./workers.js";

/** The key under which a config carries what its `config` hook saw. */
const WRITTEN = "stringPonyfills";

/** Under a framework, `website` gives the verdict once the framework has written its final folder. */
export function vitePlugins(options: Options, website?: Website): Plugin[] {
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
    return { worker: { plugins: () => workerPlugins(buildsOf) }, ...bundlingOfGuards(config) };
  };
  late.config = {
    order: "post",
    handler: (config) => ({ [WRITTEN]: targetsWrittenIn(config) }) as UserConfig
  };

  function configResolved(config: ResolvedConfig): void {
    if (Array.isArray(config.worker.plugins)) supportVite4(config, workerPlugins(buildsOf));
    const written = Reflect.get(config, WRITTEN) as Written | undefined;
    const builds = new ViteBuilds(options, config, usesRolldown, written, website?.root);
    latest = builds;
    byConfig.set(config, builds);
    filterNatively(builds);
    if (config.command === "build") joinFramework(builds);
    else addToPreBundling(builds);
    watchConfigFiles(builds);
  }

  function filterNatively(builds: ViteBuilds): void {
    const { command, build } = builds.config;
    const all = builds.names().map((name) => builds.of(name).build);
    fixed = command === "build" && !build.watch ? fixed?.concat(all) : undefined;
    setFilter([early, late], usesRolldown && fixed ? nativeFilter(fixed) : undefined);
  }

  function joinFramework(builds: ViteBuilds): void {
    const { build } = builds.of("client");
    const kit = svelteKitIn(builds.config);
    if (kit) website = joinSvelteKit(kit, build);
    if (website) lowerSyntaxFor(build.settingsFor(), builds);
  }

  late.configResolved = configResolved;
  early.configResolved = {
    order: "pre",
    handler(config) {
      // SvelteKit never calls this hook, and warns of each plugin that has it.
      if (svelteKitIn(config)) delete early.transformIndexHtml;
    }
  };

  early.transformIndexHtml = {
    order: "pre",
    handler(html, { filename }) {
      const builds = this ? buildsIn(this as unknown as Context) : latest;
      // Vite makes modules of a page's module scripts, and leaves its classic ones as they are.
      const finisher = builds.of("client").build.finisher(builds.pinOf);
      return finisher.guardPage({ code: html, filename }, { skipsModules: true });
    }
  };
  early.buildEnd = function () {
    const { build } = buildOf(this);
    if (build.facts.hasEnd) build.printDebug();
  };
  const finishing = finishingHooks(buildOf, buildsIn, () => website);
  Object.assign(early, finishing.early);
  Object.assign(late, finishing.late);
  return [early, late, urlAssetsPlugin((context) => buildsIn(context).of("client"))];
}

/** Vite would leave guards out of a server's bundle, where a development dependency is missing. */
function bundlingOfGuards({ ssr, root = "." }: UserConfig): UserConfig {
  const isSettled = ssr?.noExternal === true || isDependencyOf(path.resolve(root));
  return isSettled ? {} : { ssr: { noExternal: ["string-ponyfills"] } };
}

/** Vite 4 and older tell a plugin no version, but only they take a list of plugins for workers. */
function supportVite4(config: ResolvedConfig, [firstForWorkers]: Plugin[]): void {
  requireVersion("vite", hostVersion("vite", config.root));
  (config.worker.plugins as unknown as Plugin[]).unshift(firstForWorkers);
}

/** The dev server restarts when one of these changes. */
function watchConfigFiles(builds: ViteBuilds): void {
  const [name] = builds.names();
  const { configFiles } = builds.of(name).build.settingsFor();
  builds.config.configFileDependencies.push(...configFiles.filter(isFile).map(withForwardSlashes));
}
