import { isLang, type Lang, type Loads } from "../../config/module-facts.js";
import type { Output } from "../../emit/text/apply-edits.js";
import { SCRIPT_FILE } from "../../parse/source-file.js";
import { isFile } from "../../util/paths.js";
import { describeRefusal } from "../common/build.js";
import { guardHooks, isGuardModule, limitOnLoading } from "./guard-modules.js";
import { type BuildFinder, type Context, fileOf, type RollupBuild } from "./host.js";

interface TransformOptions {
  moduleType?: string;
  ssr?: boolean;
}

/** What Rollup keeps with a module in its cache. */
interface Meta {
  stringPonyfills?: { fingerprint: string };
}

type Result = (Partial<Output> & { meta: Meta }) | null;

type Pass = "pre" | "post";

const NOT_CODE_FILE = /\.(css|less|s[ac]ss|styl|p?css|postcss|json5?|html)$/;
const NOT_CODE_QUERY = /[?&](type=style|raw|url)\b/;
const BUNDLER_RUNTIME = /^\0?rolldown[:/]runtime/;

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
    pass: Pass,
    code: string,
    id: string,
    { moduleType = "js", ssr = false }: TransformOptions
  ): Promise<Result> {
    const state = buildOf(context, ssr);
    const { build } = state;
    if (pass === "pre") state.unparsed.delete(id);
    if (!isLang(moduleType) || !isDue(id, pass, state)) return null;

    const filename = state.filenameOf(id);
    const { fingerprint, configFiles } = build.settingsFor(filename);
    if (ordersByHook && configFiles !== build.settingsFor().configFiles)
      watch(context, configFiles);
    build.explainServer();
    const meta = { stringPonyfills: { fingerprint } };
    if (!build.mayChange(code, filename)) return { meta };

    const lang = langAt(pass, moduleType);
    const facts = { lang, langIsUnsure: true, mayBeCompiled: true, ...state.factsOf(id, filename) };
    const loads = narrowed(facts.loads, await limitOnLoading(state, context, id));
    const output = await build.rewriteAsync(
      { code, filename, ...facts, loads },
      {
        onRefusal(error) {
          if (pass === "pre" && error.position) state.unparsed.add(id);
          // What is not JavaScript even now is a later plugin's, or the bundler will refuse it.
          else if (isScript(id) || !error.position) context.warn(describeRefusal(error));
        },
        sourceMaps: build.facts.sourceMaps,
        query: id.split("?")[1]
      }
    );
    return { ...output, meta };
  }

  // Vite orders by `enforce`, and a hook's own `order` would put it after the import analysis.
  const hookFor = (order: Pass): object => ({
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
    transform: hookFor("pre"),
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
    transform: hookFor("post")
  };
  return [early as Plugin, late as Plugin];
}

const isScript = (id: string): boolean => SCRIPT_FILE.test(fileOf(id));

/** Whether this is the pass that is to rewrite the module. */
function isDue(id: string, pass: Pass, { unparsed }: RollupBuild): boolean {
  if (isGuardModule(id) || BUNDLER_RUNTIME.test(id)) return false;
  if (isScript(id)) return pass === "pre" || unparsed.has(id);
  return pass === "post" && !NOT_CODE_FILE.test(id) && !NOT_CODE_QUERY.test(id);
}

/** Rollup calls every module "js". Before other plugins have run, the file's name tells more. */
function langAt(pass: Pass, moduleType: Lang): Lang | undefined {
  if (moduleType !== "js") return moduleType;
  return pass === "post" ? "jsx" : undefined;
}

/** The stricter of the two. `limit` is "if-module" or "if-not-a-guard". */
function narrowed(loads: Loads | undefined, limit: Loads | undefined): Loads | undefined {
  if (limit === "if-not-a-guard") return loads === "never" ? loads : limit;
  const takesCommonJs = loads === "if-module-or-commonjs" || loads === "if-module-commonjs-or-umd";
  return limit && takesCommonJs ? limit : loads;
}

function watch(context: Context, files: string[]): void {
  for (const file of files.filter(isFile)) context.addWatchFile(file);
}
