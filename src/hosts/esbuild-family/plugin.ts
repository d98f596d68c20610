import type { BuildOptions, Loader, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { readFileSync } from "node:fs";
import path from "node:path";
import { sharesState } from "../../catalogue/guard-names.js";
import { compareVersions } from "../../catalogue/compare-versions.js";
import { passesFilter } from "../../config/file-filter.js";
import type { Lang, Loads } from "../../config/module-facts.js";
import { attachMapUrl, toDataUrl, usableAttachedMap } from "../../emit/maps/attached-map.js";
import { GUARD_PREFIX, guardFile } from "../../plan/prelude/specifiers.js";
import { packageRoot } from "../../util/package-root.js";
import { isFile } from "../../util/paths.js";
import { warnOnce } from "../../util/warn-once.js";
import { type Build, describeRefusal } from "../common/build.js";
import { constantsIn } from "../common/constants.js";
import { guardAsset, URL_SCRIPT } from "../common/url-scripts.js";
import { followBrowserField } from "./browser-field.js";
import { finishWith, lend } from "./finish.js";
import { canBeWrapped, goAfter, optionsOf } from "./later-plugins.js";
import { BY_URL, IS_LANG, loaderOf, scriptFilter } from "./loaders.js";

const NAME = "string-ponyfills";
const DEFAULT_FORMATS = { browser: "iife", neutral: "esm", node: "cjs" };

/** For esbuild, for Bun, whose plugins have the same form, and for Vite's pre-bundling. */
export function esbuildPlugin(buildFor: (esbuild: PluginBuild) => Build): Plugin {
  const plugin: Plugin = {
    name: NAME,
    setup(esbuild) {
      const options = optionsOf(esbuild) as BuildOptions;
      const { plugins = [] } = options;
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
  const isBun = "config" in esbuild;
  const options = optionsOf(esbuild) as BuildOptions;
  const constants = constantsIn(options.define);
  const sourceMaps = Boolean(options.sourcemap) && options.sourcemap !== ("none" as string);
  const isForBrowser = ((isBun ? options.target : options.platform) ?? "browser") === "browser";
  const isTurnedOff = isForBrowser && !isBun ? followBrowserField(esbuild) : undefined;
  const areExternal = guardsAreExternal(options, isBun);
  const seen = new Set<string>();
  const assets = new Map<string, string>();
  // Since 0.25, esbuild takes a map's sources for URLs.
  const takesUrls = !isBun && compareVersions(esbuild.esbuild.version, "0.25") >= 0;
  const watched = new Set<object>();

  async function rewrite(
    file: string,
    code: string,
    loader: string
  ): Promise<OnLoadResult | undefined> {
    if (!IS_LANG.test(loader)) return undefined;
    const filename = path.resolve(build.root, file);
    const warnings: { text: string }[] = [];
    const lang = loader === "js" && isBun ? "jsx" : (loader as Lang);
    const output = await build.rewriteAsync(
      // esbuild takes a map's sources from the file's own folder.
      {
        code,
        filename,
        shownAs: takesUrls ? encodeURIComponent(path.basename(filename)) : path.basename(filename),
        lang,
        constants,
        loads: loadsIn(options, areExternal, isBun)
      },
      {
        sourceMaps,
        // esbuild follows only a file's last map, which is about to be this one.
        inputSourceMap: sourceMaps ? usableAttachedMap(code, filename) : undefined,
        onRefusal: isBun ? undefined : (error) => warnings.push({ text: describeRefusal(error) })
      }
    );

    if (!output && warnings.length === 0) return undefined;
    const text = output?.code ?? code;
    return { contents: output?.map ? attachMapUrl(text, toDataUrl(output.map)) : text, warnings };
  }

  function loadAsset(file: string, loader: string): OnLoadResult | undefined {
    const source = readIfThere(file) ?? Buffer.alloc(0);
    // A file is guarded once it has its name, which a server's build must agree on.
    if (loader !== "dataurl" && build.facts.hasEnd) {
      assets.set(source.toString("latin1"), file);
      return undefined;
    }
    const bytes = guardAsset(build, file, source);

    return bytes && { contents: bytes, loader: loader as Loader, pluginName: NAME };
  }

  async function loadFile({
    path: file,
    with: attributes,
    ...args
  }: OnLoadArgs): Promise<OnLoadResult | undefined> {
    seen.add(file);
    // Bun tells what an import's `type` has made of the loader.
    const loader = Reflect.get(args, "loader") === "file" ? "file" : loaderOf(file, options);
    if (BY_URL.test(loader) && URL_SCRIPT.test(file)) return loadAsset(file, loader);
    if (attributes?.type || !IS_LANG.test(loader)) return undefined;
    const settings = build.settingsFor(file);
    // One answer that names a config is enough for a watcher. Bun takes any answer for the content.
    const answer =
      isBun || watched.has(settings) ? undefined : { watchFiles: settings.configFiles };
    watched.add(settings);
    const code = passesFilter(settings.filter, file) && readIfThere(file)?.toString();
    if (!code || !build.mayChange(code, file) || isTurnedOff?.(file)) return answer;
    const result = await rewrite(file, code, loader);
    return result ? { ...answer, ...result, loader: loader as Lang, pluginName: NAME } : answer;
  }

  async function afterLoad(
    { path: file }: OnLoadArgs,
    loaded: OnLoadResult
  ): Promise<OnLoadResult> {
    seen.add(file);
    const { contents = "", loader = isBun ? "default" : "js", warnings = [] } = loaded;
    const language = loader === "default" ? loaderOf(file, options) : loader;
    const result = IS_LANG.test(language) && (await rewrite(file, textOf(contents), language));
    return result
      ? { ...loaded, ...result, warnings: [...warnings, ...(result.warnings ?? [])] }
      : loaded;
  }

  // A frozen plugin cannot be wrapped, and would never be asked for the files that we load.
  const isUnguarded = !later.every(canBeWrapped);
  const loaded = { seen, assets, hasEarlier: hasEarlier && !isBun && !isUnguarded, isUnguarded };
  const askForMetafile = build.facts.hasEnd ? finishWith(esbuild, build, loaded) : undefined;
  if (isUnguarded) {
    if (!askForMetafile)
      warnOnce("a frozen esbuild plugin keeps dependencies from being guarded. List a copy of it.");
    askForMetafile?.();
    return undefined;
  }
  goAfter(later, esbuild, {
    afterLoad,
    afterSetup(last) {
      last.onLoad({ filter: scriptFilter(options, isBun), namespace: "file" }, loadFile);
      askForMetafile?.();
    }
  });
  esbuild.onStart(() => {
    build.restart();
    watched.clear();
  });

  if (!areExternal) resolveGuards(esbuild, isBun);
  if (!options.stdin) return undefined;
  const { contents, sourcefile = "stdin", loader = "js" } = options.stdin;
  return rewrite(sourcefile, textOf(contents), loader).then((result) => {
    if (result?.contents) lend(esbuild, "stdin", { ...options.stdin, contents: result.contents });
  });
}

function guardsAreExternal(
  { bundle, packages, external = [] }: BuildOptions,
  isBun: boolean
): boolean {
  const covers = (name: string): boolean =>
    `${GUARD_PREFIX}at`.startsWith(name.includes("*") ? name.split("*")[0] : `${name}/`) &&
    !/\*./.test(name);
  return (!bundle && !isBun) || packages === "external" || external.some(covers);
}

function loadsIn(
  { bundle, format, platform }: BuildOptions,
  areExternal: boolean,
  isBun: boolean
): Loads {
  if (!areExternal) return "if-module-commonjs-or-umd";
  if (!bundle && !isBun) return format === "iife" ? "if-not-a-guard" : "if-it-loads-packages";
  const written = format ?? (isBun ? "esm" : DEFAULT_FORMATS[platform ?? "browser"]);
  if (written === "iife") return "if-not-a-guard";
  return written === "esm" ? "if-module" : "if-module-or-commonjs";
}

/** From this package itself, which a dependency may be unable to find. */
function resolveGuards(esbuild: PluginBuild, isBun: boolean): void {
  esbuild.onResolve(
    { filter: new RegExp(`^${GUARD_PREFIX}`) },
    ({ path: request, kind, resolveDir }) => {
      const slug = request.slice(GUARD_PREFIX.length);
      const isRequired = kind === "require-call" && !sharesState(slug);
      const file = guardFile(slug, isRequired ? "require" : "import");
      if (isBun) return isFile(file) ? { path: file } : undefined;
      // Through esbuild's own resolver, so that another plugin can still make it external.
      return resolveDir === packageRoot
        ? undefined
        : esbuild.resolve(request, { kind, resolveDir: packageRoot });
    }
  );
}

const textOf = (contents: string | Uint8Array): string =>
  typeof contents === "string" ? contents : Buffer.from(contents).toString();

function readIfThere(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    // The bundler will say why, or can read what Node cannot, such as a file in a zip.
    return undefined;
  }
}
