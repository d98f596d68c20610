import type { BuildOptions, Loader, Plugin, PluginBuild } from "esbuild";
import path from "node:path";
import { createEsbuildPlugin, type UnpluginOptions } from "unplugin";
import { packageRoot } from "../../package-root.js";
import { isFile } from "../../paths.js";
import { GUARD_PREFIX } from "../../prelude/specifiers.js";
import { readAttachedMap } from "../../text/maps/attached-map.js";
import type { Lang } from "../../sites/module-facts.js";
import { SCRIPT_FILE } from "../../text/source-file.js";
import type { Build } from "./build.js";

export function esbuildPlugin(build: Build): Plugin {
  let initial: BuildOptions = {};
  const loaderOf = (file: string): Loader => {
    const extension = path.extname(file);
    return initial.loader?.[extension] ?? (extension.replace(/^\.[cm]?/, "") as Loader);
  };
  const hooks: UnpluginOptions = {
    name: "string-ponyfills",
    transformInclude: (id) => SCRIPT_FILE.test(id) && /^[jt]sx?$/.test(loaderOf(id)),
    transform(code, filename) {
      const { settings } = build;
      for (const file of settings.configFiles.filter(isFile)) this.addWatchFile(file);
      const sourceMaps = Boolean(initial.sourcemap);
      // esbuild follows only a file's last map, which is about to be this one.
      const inputSourceMap = sourceMaps ? readAttachedMap(code, filename)?.json : undefined;
      return build.rewrite(
        { code, filename, lang: loaderOf(filename) as Lang },
        { sourceMaps, inputSourceMap },
        settings
      );
    },
    esbuild: {
      onLoadFilter: SCRIPT_FILE,
      loader: (_, file) => loaderOf(file),
      config: (options) => void (initial = options),
      setup: resolveGuardsFromPackage
    }
  };
  return createEsbuildPlugin<undefined, false>(() => hooks)();
}

/** Through esbuild's own resolver, so that `external` still holds. */
function resolveGuardsFromPackage(esbuild: PluginBuild): void {
  esbuild.onResolve(
    { filter: new RegExp(`^${GUARD_PREFIX}`) },
    ({ path: request, kind, resolveDir }) =>
      resolveDir === packageRoot
        ? undefined
        : esbuild.resolve(request, { kind, resolveDir: packageRoot })
  );
}
