// Rewrites the modules of one build: those that esbuild would read itself, and those that other plugins load.
import type { BuildOptions, Loader, OnLoadArgs, OnLoadResult, PluginBuild } from "esbuild";
import { readFileSync } from "node:fs";
import path from "node:path";
import { compareVersions } from "../../catalogue/compare-versions.js";
import { passesFilter } from "../../config/file-filter.js";
import { isLang, type Lang, type ModuleFacts } from "../../config/module-facts.js";
import type { Settings } from "../../config/settings.js";
import { attachMapUrl, toDataUrl, usableAttachedMap } from "../../emit/maps/attached-map.js";
import { type Build, describeRefusal } from "../common/build.js";
import { constantsIn } from "../common/constants.js";
import { guardAsset, URL_SCRIPT } from "../common/url-scripts.js";
import { followBrowserField } from "./browser-field.js";
import { isBun, optionsOf } from "./build-options.js";
import { loadsIn } from "./guard-imports.js";
import { BY_URL, loaderOf } from "./loaders.js";

export const PLUGIN_NAME = "string-ponyfills";

/** From this release on, esbuild takes a map's sources for URLs. */
const FIRST_WITH_URL_SOURCES = "0.25";

export class ModuleLoader {
  /** Every file that we were shown. */
  readonly seen = new Set<string>();
  /** Scripts that are emitted as files of their own: the source file, by its content. */
  readonly assets = new Map<string, string>();

  readonly #options: BuildOptions;
  readonly #isBun: boolean;
  readonly #facts: ModuleFacts;
  readonly #sourceMaps: boolean;
  readonly #takesUrls: boolean;
  readonly #isTurnedOff?: (file: string) => boolean;
  /** The settings whose config files a watcher has been told of. */
  readonly #watched = new Set<Settings>();

  constructor(
    esbuild: PluginBuild,
    private readonly build: Build
  ) {
    const options = optionsOf(esbuild);
    this.#options = options;
    this.#isBun = isBun(esbuild);
    this.#facts = {
      constants: constantsIn(options.define),
      loads: loadsIn(esbuild),
      keepsNames: options.keepNames
    };
    this.#sourceMaps = Boolean(options.sourcemap) && options.sourcemap !== ("none" as string);
    this.#takesUrls =
      !this.#isBun && compareVersions(esbuild.esbuild.version, FIRST_WITH_URL_SOURCES) >= 0;
    const followsBrowserField = !this.#isBun && (options.platform ?? "browser") === "browser";
    if (followsBrowserField) this.#isTurnedOff = followBrowserField(esbuild);
  }

  restart(): void {
    this.build.restart();
    this.#watched.clear();
  }

  /** For a file that no other plugin has loaded. */
  async load({
    path: file,
    with: attributes,
    ...args
  }: OnLoadArgs): Promise<OnLoadResult | undefined> {
    this.seen.add(file);
    // Bun tells what an import's `type` has made of the loader.
    const loader = Reflect.get(args, "loader") === "file" ? "file" : loaderOf(file, this.#options);
    if (BY_URL.has(loader) && URL_SCRIPT.test(file)) return this.#loadAsset(file, loader as Loader);
    return !attributes?.type && isLang(loader) ? this.#loadScript(file, loader) : undefined;
  }

  /** For what another plugin has loaded. */
  async afterLoad({ path: file }: OnLoadArgs, loaded: OnLoadResult): Promise<OnLoadResult> {
    this.seen.add(file);
    const { contents = "", loader = this.#isBun ? "default" : "js", warnings = [] } = loaded;
    const language = loader === "default" ? loaderOf(file, this.#options) : loader;
    const result = await this.rewrite(file, contents, language);
    return result
      ? { ...loaded, ...result, warnings: [...warnings, ...(result.warnings ?? [])] }
      : loaded;
  }

  /** Undefined if nothing changes, and there is nothing to warn of. */
  async rewrite(
    file: string,
    contents: string | Uint8Array,
    loader: string
  ): Promise<OnLoadResult | undefined> {
    if (!isLang(loader)) return undefined;
    const code = typeof contents === "string" ? contents : Buffer.from(contents).toString();
    const filename = path.resolve(this.build.root, file);
    // esbuild takes a map's sources from the file's own folder.
    const name = path.basename(filename);
    const shownAs = this.#takesUrls ? encodeURIComponent(name) : name;
    const lang = loader === "js" && this.#isBun ? "jsx" : loader;
    const warnings: { text: string }[] = [];
    const output = await this.build.rewriteAsync(
      { code, filename, shownAs, lang, ...this.#facts },
      {
        sourceMaps: this.#sourceMaps,
        // esbuild follows only a file's last map, which is about to be this one.
        inputSourceMap: this.#sourceMaps ? usableAttachedMap(code, filename) : undefined,
        onRefusal: this.#isBun
          ? undefined
          : (error) => warnings.push({ text: describeRefusal(error) })
      }
    );
    if (!output) return warnings.length > 0 ? { contents: code, warnings } : undefined;
    const { code: text, map } = output;
    return { contents: map ? attachMapUrl(text, toDataUrl(map)) : text, warnings };
  }

  async #loadScript(file: string, loader: Lang): Promise<OnLoadResult | undefined> {
    const settings = this.build.settingsFor(file);
    const watching = this.#watch(settings);
    const code = passesFilter(settings.filter, file) && readIfThere(file)?.toString();
    if (!code || !this.build.mayChange(code, file) || this.#isTurnedOff?.(file)) return watching;
    const result = await this.rewrite(file, code, loader);
    return result ? { ...watching, ...result, loader, pluginName: PLUGIN_NAME } : watching;
  }

  /** One answer that names a config is enough for a watcher. Bun takes any answer for the content. */
  #watch(settings: Settings): OnLoadResult | undefined {
    if (this.#isBun || this.#watched.has(settings)) return undefined;
    this.#watched.add(settings);
    return { watchFiles: settings.configFiles };
  }

  #loadAsset(file: string, loader: Loader): OnLoadResult | undefined {
    const source = readIfThere(file) ?? Buffer.alloc(0);
    // A file is guarded once it has its name, which a server's build must agree on.
    if (loader !== "dataurl" && this.build.facts.hasEnd) {
      this.assets.set(source.toString("latin1"), file);
      return undefined;
    }
    const bytes = guardAsset(this.build, file, source);
    return bytes && { contents: bytes, loader, pluginName: PLUGIN_NAME };
  }
}

function readIfThere(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    // The bundler will say why, or can read what Node cannot, such as a file in a zip.
    return undefined;
  }
}
