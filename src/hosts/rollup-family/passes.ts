import type { Lang, Loads } from "../../config/module-facts.js";
import type { Output } from "../../emit/text/apply-edits.js";
import { SCRIPT_FILE, type SourceFile } from "../../parse/source-file.js";
import type { StringPonyfillsError } from "../../util/error.js";
import { isFile } from "../../util/paths.js";
import { describeRefusal } from "../common/build.js";
import { guardHooks, isGuardModule, limitOnLoading } from "./guard-modules.js";
import { type BuildFinder, type Context, fileOf } from "./host.js";

interface TransformOptions {
  moduleType?: string;
  ssr?: boolean;
}

/** What Rollup keeps with a module in its cache. */
interface Meta {
  stringPonyfills?: { fingerprint: string };
}

type Result = (Partial<Output> & { meta: Meta }) | null;

const NOT_CODE = /\.(css|less|s[ac]ss|styl|p?css|postcss|json5?|html)$|[?&](type=style|raw|url)\b/;
const BUNDLER_RUNTIME = /^\0?rolldown[:/]runtime/;
const LANGS = new Set(["js", "jsx", "ts", "tsx"]);

/**
 * Two plugins for Rollup and its kin. The first sees scripts as written, before their comments,
 * types and optional chains are compiled away. The second sees what other plugins have made into
 * JavaScript: Vue and Svelte components, virtual modules, and scripts in a syntax such as Flow.
 */
export function rollupPasses<Plugin>(
  buildOf: BuildFinder,
  ordersByHook: boolean
): [Plugin, Plugin] {
  async function transform(
    context: Context,
    pass: "pre" | "post",
    code: string,
    id: string,
    { moduleType = "js", ssr = false }: TransformOptions
  ): Promise<Result> {
    const state = buildOf(context, ssr);
    const { build, unparsed } = state;
    const isScript = SCRIPT_FILE.test(fileOf(id));
    if (pass === "pre") unparsed.delete(id);
    const isLeftForPost = isScript ? unparsed.has(id) : !NOT_CODE.test(id);
    const isDue = pass === "pre" ? isScript : isLeftForPost;
    const isOurs = isGuardModule(id) || BUNDLER_RUNTIME.test(id);
    if (!isDue || isOurs || !LANGS.has(moduleType)) return null;

    const filename = state.filenameOf(id);
    const { fingerprint, configFiles } = build.settingsFor(filename);
    if (ordersByHook && configFiles !== build.settingsFor().configFiles)
      watch(context, configFiles);
    const meta = { stringPonyfills: { fingerprint } };
    if (!build.mayChange(code, filename)) return { meta };

    // Before other plugins have run, the file's name tells its language.
    const usualLang = pass === "post" ? "jsx" : undefined;
    const lang = moduleType === "js" ? usualLang : (moduleType as Lang);
    const file: SourceFile = {
      code,
      filename,
      lang,
      langIsUnsure: true,
      mayBeCompiled: true,
      ...state.factsOf(id, filename)
    };
    const limit = await limitOnLoading(state, context, id);
    if (limit && isNarrower(limit, file.loads)) file.loads = limit;
    const onRefusal = (error: StringPonyfillsError): void => {
      if (pass === "pre" && error.position) unparsed.add(id);
      // What is not JavaScript even now is a later plugin's, or the bundler will refuse it.
      else if (isScript || !error.position) context.warn(describeRefusal(error));
    };
    const output = await build.rewriteAsync(file, {
      onRefusal,
      sourceMaps: build.facts.sourceMaps,
      query: id.split("?")[1]
    });
    return { ...output, meta };
  }

  // Vite orders by `enforce`, and a hook's own `order` would put it after the import analysis.
  const pass = (order: "pre" | "post"): object => ({
    order: ordersByHook ? order : undefined,
    handler(this: Context, code: string, id: string, options?: TransformOptions) {
      return transform(this, order, code, id, options ?? {});
    }
  });

  const early = {
    name: "string-ponyfills",
    enforce: "pre",
    buildStart(this: Context): void {
      const state = buildOf(this);
      state.build.restart();
      state.guardsAreExternal = undefined;

      watch(this, state.build.settingsFor().configFiles);
    },
    watchChange(this: Context): void {
      buildOf(this).build.restart();
    },
    ...guardHooks(buildOf),
    transform: pass("pre"),
    // The first plugin to answer decides, and the commonjs plugin always answers.
    shouldTransformCachedModule: {
      order: "pre",
      handler(this: Context, { id, meta }: { id: string; meta: Meta }): true | null {
        if (!meta.stringPonyfills) return null;
        const state = buildOf(this);
        const { debug, fingerprint } = state.build.settingsFor(state.filenameOf(id));

        return debug || meta.stringPonyfills.fingerprint !== fingerprint ? true : null;
      }
    }
  };
  const late = {
    name: "string-ponyfills:compiled",
    enforce: "post",
    transform: pass("post")
  };
  return [early as Plugin, late as Plugin];
}

/** `limit` is "if-module" or "if-not-a-guard". */
const isNarrower = (limit: Loads, loads: Loads | undefined): boolean =>
  limit === "if-not-a-guard" ? loads !== "never" : Boolean(loads?.includes("commonjs"));

function watch(context: Context, files: string[]): void {
  for (const file of files.filter(isFile)) context.addWatchFile(file);
}
