import type { OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from "esbuild";

/** Gives what to load in place of what another plugin loaded. */
export type AfterLoad = (args: OnLoadArgs, loaded: OnLoadResult) => Promise<OnLoadResult>;

interface Interest {
  afterLoad: AfterLoad;
  afterSetup?(build: PluginBuild): void;
}

/** By plugin, then by the options of one build: a plugin can serve several builds at once. */
const interests = new WeakMap<Plugin, WeakMap<object, Interest>>();

/**
 * The first `onLoad` to answer ends the matter, so the plugins after ours are asked first, and what
 * they load is passed through `afterLoad`. `addLast` registers the hook for files that none loads.
 */
export function goAfter(
  later: Plugin[],
  build: PluginBuild,
  options: object,
  afterLoad: AfterLoad,
  addLast: (build: PluginBuild) => void
): void {
  const open = later.filter((plugin) => !Object.isFrozen(plugin));
  if (open.length === 0) return addLast(build);
  for (const plugin of open) {
    const afterSetup = plugin === open.at(-1) ? addLast : undefined;
    interestsIn(plugin).set(options, { afterLoad, afterSetup });
  }
}

export const optionsOf = (build: PluginBuild): object =>
  (build as { config?: object }).config ?? build.initialOptions;

function interestsIn(plugin: Plugin): WeakMap<object, Interest> {
  const known = interests.get(plugin);
  if (known) return known;
  const byBuild = new WeakMap<object, Interest>();
  interests.set(plugin, byBuild);
  const { setup } = plugin;
  plugin.setup = async function (build) {
    const interest = byBuild.get(optionsOf(build));
    if (!interest) return setup.call(this, build);
    const onLoad: PluginBuild["onLoad"] = (filter, load) =>
      build.onLoad(filter, async (args) => {
        const loaded = await load(args);
        return loaded?.contents === undefined ? loaded : interest.afterLoad(args, loaded);
      });
    await setup.call(this, { ...build, onLoad });
    interest.afterSetup?.(build);
  };
  return byBuild;
}
