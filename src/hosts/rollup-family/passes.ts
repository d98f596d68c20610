import path from "node:path";
import type { Lang } from "../../config/module-facts.js";
import type { Output } from "../../emit/text/apply-edits.js";
import { SCRIPT_FILE } from "../../parse/source-file.js";
import type { StringPonyfillsError } from "../../util/error.js";
import { isFile } from "../../util/paths.js";
import { type Build, describeRefusal } from "../common/build.js";
import { GuardModules, isGuardModule } from "./guard-modules.js";
import type { Context, RollupHost } from "./host.js";

interface TransformOptions {
  moduleType?: string;
  ssr?: boolean;
}

type Result = (Partial<Output> & { meta: object }) | null;

const NOT_CODE = /\.(css|less|s[ac]ss|styl|p?css|postcss|json5?|html)$|[?&](type=style|raw|url)\b/;
const BUNDLER_RUNTIME = /^\0?rolldown[:/]runtime/;
const LANGS = new Set(["js", "jsx", "ts", "tsx"]);

const fileOf = (id: string): string => id.replace(/^\0/, "").split("?")[0];

/**
 * Two plugins for Rollup and its kin. The first sees scripts as written, before their comments,
 * types and optional chains are compiled away. The second sees what other plugins have made into
 * JavaScript: Vue and Svelte components, virtual modules, and scripts in a syntax such as Flow.
 */
export function rollupPasses<Plugin>(build: Build, host: RollupHost): [Plugin, Plugin] {
  const guards = new GuardModules(build, host);
  const unparsed = new Set<string>();
  const filenameOf = (id: string): string => path.resolve(build.root, fileOf(id));

  async function transform(
    context: Context,
    pass: "pre" | "post",
    code: string,
    id: string,
    { moduleType = "js", ssr = false }: TransformOptions
  ): Promise<Result> {
    const isScript = SCRIPT_FILE.test(fileOf(id));
    if (pass === "pre") unparsed.delete(id);
    const isDue = pass === "pre" ? isScript : isScript ? unparsed.has(id) : !NOT_CODE.test(id);
    const isOurs = isGuardModule(id) || BUNDLER_RUNTIME.test(id);
    // Older hosts know no `filter`.
    if (!isDue || isOurs || !LANGS.has(moduleType) || !build.mayHaveSite.test(code)) return null;

    const filename = filenameOf(id);
    const targets = host.targetsOf?.(context, ssr);
    const facts = host.factsOf(id, filename);
    const limit = await guards.limitOnLoading(context, id);
    if (
      limit === "if-not-a-guard"
        ? facts.loads !== "never"
        : limit && facts.loads === "if-module-or-commonjs"
    ) {
      facts.loads = limit;
    }
    const onRefusal = (error: StringPonyfillsError): void => {
      if (pass === "pre" && error.position) unparsed.add(id);
      // What is not JavaScript even now is a later plugin's, or the bundler will refuse it.
      else if (isScript || !error.position) context.warn(describeRefusal(error));
    };
    const lang = moduleType !== "js" ? (moduleType as Lang) : pass === "post" ? "jsx" : undefined;
    const file = { code, filename, lang, langIsUnsure: true, mayBeCompiled: true, ...facts };
    const output = build.rewrite(file, { targets, onRefusal, query: id.split("?")[1] });

    const { fingerprint, configFiles } = build.settingsFor(filename, targets);
    if (host.ordersByHook && configFiles !== build.settingsFor().configFiles)
      watch(context, configFiles);
    return { ...output, meta: { stringPonyfills: fingerprint } };
  }

  const pass = (order: "pre" | "post"): object => ({
    order: host.ordersByHook ? order : undefined,
    filter: { code: build.mayHaveSite },
    handler(this: Context, code: string, id: string, options?: TransformOptions) {
      return transform(this, order, code, id, options ?? {});
    }
  });

  const early = {
    name: "string-ponyfills",
    enforce: "pre",
    buildStart(this: Context): void {
      build.restart();
      guards.restart();
      watch(this, build.settingsFor().configFiles);
    },
    watchChange: (): void => build.restart(),
    ...guards.hooks,
    transform: pass("pre"),
    // The first plugin to answer decides, and the commonjs plugin always answers.
    shouldTransformCachedModule: {
      order: "pre",
      handler({ id, meta }: { id: string; meta: Record<string, unknown> }): true | null {
        if (!("stringPonyfills" in meta)) return null;
        const { debug, fingerprint } = build.settingsFor(filenameOf(id));
        return debug || meta.stringPonyfills !== fingerprint ? true : null;
      }
    }
  };
  const late = { name: "string-ponyfills:compiled", enforce: "post", transform: pass("post") };
  return [early as Plugin, late as Plugin];
}

function watch(context: Context, files: string[]): void {
  for (const file of files.filter(isFile)) context.addWatchFile(file);
}
