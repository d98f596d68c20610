// esbuild has no hook that sees what another plugin has loaded, and the first `onLoad` to answer ends
// the matter. So the `setup` of each plugin after ours is wrapped, until it has been called.
import type { OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { optionsOf } from "./build-options.js";

interface Interest {
  /** Gives what to load in place of what the other plugin loaded. */
  afterLoad(args: OnLoadArgs, loaded: OnLoadResult): Promise<OnLoadResult>;
  afterSetup?(build: PluginBuild): void;
}

/** By plugin, then by the options of one build: a plugin can serve several builds at once. */
const interests = new WeakMap<Plugin, Map<object, Interest>>();

export const canBeWrapped = (plugin: Plugin): boolean =>
  Object.getOwnPropertyDescriptor(plugin, "setup")?.writable ?? Object.isExtensible(plugin);

/** `afterSetup` is called once all of these plugins have been set up. */
export function goAfter(
  later: Plugin[],
  build: PluginBuild,
  { afterLoad, afterSetup }: Interest
): void {
  if (later.length === 0) afterSetup?.(build);
  for (const plugin of later) {
    const own = { afterLoad, afterSetup: plugin === later.at(-1) ? afterSetup : undefined };
    (interests.get(plugin) ?? wrap(plugin)).set(optionsOf(build), own);
  }
}

function wrap(plugin: Plugin): Map<object, Interest> {
  const byBuild = new Map<object, Interest>();
  const { setup } = plugin;
  const wasOwn = Object.hasOwn(plugin, "setup");
  interests.set(plugin, byBuild);
  plugin.setup = async function (build) {
    const interest = byBuild.get(optionsOf(build));
    if (!interest) return setup.call(this, build);
    byBuild.delete(optionsOf(build));
    if (byBuild.size === 0) {
      interests.delete(plugin);
      if (wasOwn) plugin.setup = setup;
      else Reflect.deleteProperty(plugin, "setup");
    }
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
