import path from "node:path";
import type { UnpluginOptions } from "unplugin";
import { StringPonyfillsError } from "../../error.js";
import { isFile } from "../../paths.js";
import { GUARD_PREFIX, guardFile } from "../../prelude/specifiers.js";
import type { Output } from "../../text/edits/apply-edits.js";
import type { Lang } from "../../sites/module-facts.js";
import { SCRIPT_FILE } from "../../text/source-file.js";
import type { Build } from "./build.js";

export interface Host {
  /** Whether every file runs as an ES module, as no step converts CommonJS. */
  hasOnlyModules(): boolean;
  skips?(filename: string): boolean;
  /** Vite orders by `enforce`, and a hook's own `order` would put it after the import analysis. */
  ordersByHook: boolean;
}

interface ResolveOptions {
  kind?: string;
  custom?: { "node-resolve"?: { isRequire?: boolean } };
}

type Result = (Partial<Output> & { meta: object }) | null;

const NOT_CODE = /\.(css|less|s[ac]ss|styl|p?css|postcss|json5?|html)$|[?&](type=style|raw|url)\b/;
const BUNDLER_RUNTIME = /^\0?rolldown[:/]runtime/;
const LANGS = new Set(["js", "jsx", "ts", "tsx"]);

/**
 * Two plugins for Rollup and its kin. The first sees scripts as written, before their comments,
 * types and optional chains are compiled away. The second sees what other plugins have made into
 * JavaScript: Vue and Svelte components, virtual modules, and scripts in a syntax such as Flow.
 */
export function rollupPasses(build: Build, host: Host): [UnpluginOptions, UnpluginOptions] {
  const unparsed = new Set<string>();

  function rewrite(code: string, id: string, lang?: Lang): Result {
    const filename = path.resolve(build.root, fileOf(id));
    if (host.skips?.(filename) || BUNDLER_RUNTIME.test(id)) return null;
    const { settings } = build;
    // Vite's dev server serves a classic worker as it is, and that cannot import.
    const loads = /[?&]worker_file&type=classic/.test(id) ? "never" : undefined;
    const sourceType = host.hasOnlyModules() ? "module" : undefined;
    const output = build.rewrite({ code, filename, lang, sourceType, loads }, {}, settings);
    return { ...output, meta: { stringPonyfills: settings.fingerprint } };
  }

  function early(code: string, id: string): Result {
    if (!SCRIPT_FILE.test(fileOf(id))) return null;
    try {
      const result = rewrite(code, id);
      unparsed.delete(id);
      return result;
    } catch (error) {
      if (!isSyntaxError(error)) throw error;
      unparsed.add(id);
      return null;
    }
  }

  function late(code: string, id: string, meta?: { moduleType?: string }): Result {
    const { moduleType = "jsx" } = meta ?? {};
    if (!LANGS.has(moduleType)) return null;
    const lang = moduleType === "js" ? "jsx" : (moduleType as Lang);
    if (SCRIPT_FILE.test(fileOf(id))) return unparsed.has(id) ? rewrite(code, id, lang) : null;
    if (NOT_CODE.test(id)) return null;
    try {
      return rewrite(code, id, lang);
    } catch (error) {
      // It is not JavaScript even now: a later plugin will take it, or the bundler will say so.
      if (isSyntaxError(error)) return null;
      throw error;
    }
  }

  const ordered = (order: "pre" | "post", handler: typeof late): UnpluginOptions["transform"] =>
    ({ order: host.ordersByHook ? order : undefined, handler }) as UnpluginOptions["transform"];

  // The first plugin to answer decides, and the commonjs plugin always answers.
  const shouldTransformCachedModule = {
    order: "pre" as const,
    handler({ meta }: { meta: Record<string, unknown> }): true | null {
      const { debug, fingerprint } = build.settings;
      return "stringPonyfills" in meta && (debug || meta.stringPonyfills !== fingerprint)
        ? true
        : null;
    }
  };
  return [
    {
      name: "string-ponyfills",
      enforce: "pre",
      buildStart() {
        for (const file of build.settings.configFiles.filter(isFile)) this.addWatchFile(file);
      },
      resolveId: {
        order: "pre",
        filter: { id: new RegExp(`^${GUARD_PREFIX}`) },
        handler: (id: string, _: unknown, options: object) => resolveGuard(id, options)
      } as UnpluginOptions["resolveId"],
      transform: ordered("pre", early),
      rollup: { shouldTransformCachedModule }
    },
    { name: "string-ponyfills:compiled", enforce: "post", transform: ordered("post", late) }
  ];
}

function fileOf(id: string): string {
  return id.replace(/^\0/, "").split("?")[0];
}

function isSyntaxError(error: unknown): boolean {
  return error instanceof StringPonyfillsError && error.position !== undefined;
}

/** From this package itself, which a dependency may be unable to find. */
function resolveGuard(id: string, { kind, custom }: ResolveOptions): string | null {
  const isRequire = kind === "require-call" || custom?.["node-resolve"]?.isRequire;
  const file = guardFile(id.slice(GUARD_PREFIX.length), isRequire ? "require" : "import");
  return isFile(file) ? file : null;
}
