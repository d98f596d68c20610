import type { LoaderContext } from "webpack";
import {
  type Constants,
  type Lang,
  type Loads,
  type ModuleFacts,
  sourceTypeOfName
} from "../../config/module-facts.js";
import { constantsIn } from "../common/constants.js";
import { URL_SCRIPT } from "../common/url-scripts.js";
import { type Config, type ParserOptions, rulesIn } from "./config.js";

type Context = LoaderContext<unknown>;

const ASSET_TYPES = new Set(["asset", "asset/resource", "asset/inline"]);
/** vue-loader's `?vue&type=script&lang=ts` */
const LANG_IN_QUERY = /[?&]lang[=.]([jt]sx|ts)\b/;

const MAKES_TEXT = /[\\/]raw-loader[\\/]/;
const MAKES_URL = /[\\/](file|url)-loader[\\/]/;
const RUNS_ALONE = /[\\/](script|val)-loader[\\/]/;

export const configOf = ({ _compiler }: Context): Config | undefined =>
  _compiler?.options as Config | undefined;

/** What becomes of the file: it is bundled, emitted for the program to load by its URL, or neither. */
export function outputKindOf(context: Context): "bundled" | "by URL" | undefined {
  const type = context._module?.type ?? "javascript/auto";
  const later = laterLoaders(context);
  if (later.some((file) => MAKES_TEXT.test(file))) return undefined;
  if (ASSET_TYPES.has(type) || later.some((file) => MAKES_URL.test(file)))
    return URL_SCRIPT.test(context.resourcePath) ? "by URL" : undefined;
  return type.startsWith("javascript/") ? "bundled" : undefined;
}

/** Where both would work, `require` is the safer: `import` would make a sloppy script strict. */
const sourceTypeOf = (moduleType: string, filename: string): ModuleFacts["sourceType"] =>
  moduleType === "javascript/esm" ? "module" : (sourceTypeOfName(filename) ?? "script");

export function moduleFactsOf(context: Context, constants: Constants): ModuleFacts {
  const { _module, resourcePath, resourceQuery } = context;
  const type = _module?.type;
  return {
    lang: LANG_IN_QUERY.exec(resourceQuery)?.[1] as Lang | undefined,
    langIsUnsure: true,
    mayBeCompiled: !context.loaders || context.loaderIndex < context.loaders.length - 1,
    sourceType: type ? sourceTypeOf(type, resourcePath) : undefined,
    loads: loadsIn(context),
    constants
  };
}

function loadsIn(context: Context): Loads {
  const module = configOf(context)?.module;
  // Turbopack, and worker pools, show a loader nothing of how the file is used.
  if (!module?.rules) return "if-it-imports";
  const isUnparsed = [module.noParse ?? []].flat().some((rule) => matches(rule, context));
  if (isUnparsed || laterLoaders(context).some((file) => RUNS_ALONE.test(file))) return "never";

  // Only webpack 5 says which rule's parser options apply, so elsewhere any of them may.
  const own = (context._module as { parserOptions?: ParserOptions } | undefined)?.parserOptions;
  const parsers = [
    module.parser?.javascript,
    module.parser?.[context._module?.type ?? ""],
    ...(own ? [own] : rulesIn(module.rules).map(({ parser }) => parser))
  ];
  if (parsers.some((parser) => parser?.harmony === false)) return "if-not-a-guard";
  return parsers.some((parser) => parser?.commonjs === false) ? "if-module" : "always";
}

function matches(rule: unknown, { resource, resourcePath }: Context): boolean {
  return [resource, resourcePath].some((name) => {
    if (typeof rule === "function") return rule(name);
    return typeof rule === "string" ? name.startsWith(rule) : name.search(rule as RegExp) >= 0;
  });
}

export function laterLoaders({ loaders, loaderIndex }: Context): string[] {
  return (loaders ?? []).slice(0, loaderIndex).map((loader) => loader.path ?? "");
}

/** The string constants of DefinePlugin, EnvironmentPlugin and the mode. */
export function definedIn(config: Config | undefined): Constants {
  const nodeEnv = config?.optimization?.nodeEnv ?? process.env.NODE_ENV;
  const ofMode = typeof nodeEnv === "string" ? { "process.env.NODE_ENV": nodeEnv } : {};
  const plugins = (config?.plugins ?? []).filter(Boolean) as Record<string, unknown>[];
  return Object.assign({}, ofMode, ...plugins.map(definedBy)) as Constants;
}

function definedBy(plugin: Record<string, unknown>): Constants {
  const className = plugin.constructor?.name;
  if (className === "EnvironmentPlugin") return variablesOf(plugin);
  if (className !== "DefinePlugin" && plugin.name !== "DefinePlugin") return {};
  // Rspack's plugins keep only the arguments that they were made with.
  return constantsIn(plugin.definitions ?? (plugin._args as unknown[] | undefined)?.[0]);
}

function variablesOf({ keys, defaultValues }: Record<string, unknown>): Constants {
  const entries = (keys as string[]).map((key) => [
    `process.env.${key}`,
    process.env[key] ?? Reflect.get(Object(defaultValues), key)
  ]);
  return Object.fromEntries(entries.filter(([, value]) => typeof value === "string")) as Constants;
}
