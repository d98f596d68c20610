import type { Plugin, PluginBuild } from "esbuild";
import { warnOnce } from "../../util/warn-once.js";
import type { Build } from "../common/build.js";
import { isBun, lend, optionsOf } from "./build-options.js";
import { finishWith } from "./finish.js";
import { guardsAreExternal, resolveGuards } from "./guard-imports.js";
import { canBeWrapped, goAfter } from "./later-plugins.js";
import { scriptFilter } from "./loaders.js";
import { ModuleLoader, PLUGIN_NAME } from "./module-loader.js";

/** For esbuild, for Bun, whose plugins have the same form, and for Vite's pre-bundling. */
export function esbuildPlugin(buildFor: (esbuild: PluginBuild) => Build): Plugin {
  const plugin: Plugin = {
    name: PLUGIN_NAME,
    setup(esbuild) {
      const { plugins = [] } = optionsOf(esbuild);
      // The scan for dependencies ships nothing.
      if (plugins.some(({ name }) => name === "vite:dep-scan")) return;
      const place = plugins.indexOf(plugin);
      // A tool that wraps its users' plugins hides where ours stands.
      const later = plugins.slice(place < 0 ? plugins.length : place + 1);
      return setUp(esbuild, buildFor(esbuild), later, place > 0);
    }
  };
  return plugin;
}

function setUp(
  esbuild: PluginBuild,
  build: Build,
  later: Plugin[],
  hasEarlier: boolean
): Promise<void> | undefined {
  const modules = new ModuleLoader(esbuild, build);
  // A frozen plugin cannot be wrapped, and would never be asked for the files that we load.
  const isUnguarded = !later.every(canBeWrapped);
  const mayMissFiles = hasEarlier && !isBun(esbuild) && !isUnguarded;
  const loaded = { seen: modules.seen, assets: modules.assets, mayMissFiles, isUnguarded };
  const askForOutputs = build.facts.hasEnd ? finishWith(esbuild, build, loaded) : undefined;
  if (isUnguarded) {
    if (askForOutputs) askForOutputs();
    else
      warnOnce(
        "Dependencies cannot be guarded, as one of esbuild's plugins is a frozen object. List a copy of it instead, as in { ...plugin }."
      );
    return undefined;
  }

  goAfter(later, esbuild, {
    afterLoad: (args, result) => modules.afterLoad(args, result),
    afterSetup(last) {
      const filter = scriptFilter(optionsOf(esbuild), isBun(esbuild));
      last.onLoad({ filter, namespace: "file" }, (args) => modules.load(args));
      askForOutputs?.();
    }
  });
  esbuild.onStart(() => modules.restart());
  if (!guardsAreExternal(esbuild)) resolveGuards(esbuild);
  return guardStdin(esbuild, modules);
}

/** No hook is asked to load `stdin`. */
function guardStdin(esbuild: PluginBuild, modules: ModuleLoader): Promise<void> | undefined {
  const { stdin } = optionsOf(esbuild);
  if (!stdin) return undefined;
  const { contents, sourcefile = "stdin", loader = "js" } = stdin;
  return modules.rewrite(sourcefile, contents, loader).then((result) => {
    if (result?.contents) lend(esbuild, "stdin", { ...stdin, contents: result.contents });
  });
}
