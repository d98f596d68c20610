import { createRequire } from "node:module";
import path from "node:path";
import { StringPonyfillsError } from "../util/error.js";
import { memoize } from "../util/memoize.js";
import { packageRoot, version } from "../util/package-root.js";
import { isFile } from "../util/paths.js";
import { warnOnce } from "../util/warn-once.js";
import {
  type CompiledFilter,
  compileFilter,
  compileOutputFilter,
  passesFilter
} from "./file-filter.js";
import { keyOf } from "./key-of.js";
import type { Options } from "./options.js";
import type { ProjectOptions } from "./package-options.js";
import { isTurnedOff, lacksOf, type Rules, rulesFor } from "./rules.js";
import type { Browser } from "./targets/browser.js";
import { chooseTargets, type TargetSource } from "./targets/choose-targets.js";
import type { HostTargets } from "./targets/host-targets.js";
import type { Lack } from "./targets/lacks-of.js";
import { warnIfNothingToRehearse } from "./rehearsal.js";

export interface Extension {
  specifier: string;
  /** The module's file, if the specifier is relative and names one from the project's root. */
  file?: string;
}

/** Options, resolved against a project. Plain data, which another process can be handed. */
export interface Settings extends ProjectOptions {
  root: string;
  browsers: Browser[];
  /** The browsers for which what is unserved is named. */
  stated: Browser[];
  exclude: readonly string[];
  sources: TargetSource[];
  /** Files, there or not, that a cache or a watcher must follow. The manifests are among them. */
  configFiles: string[];
  /** The methods that get a guard. */
  lacks: Lack[];
  rules: Rules;
  extensions: Map<string, Extension>;
  arrays: Options["arrays"];
  helpers: Options["helpers"];
  /** The package to import guards from by absolute path. */
  absolutePackage?: string;
  filter: CompiledFilter;
  debug: boolean;
  /** Differs whenever the same source could give another output or report: a key for caches. */
  fingerprint: string;
}

export const MODULE_ENDINGS = [
  "",
  ".js",
  ".ts",
  ".mjs",
  ".cjs",
  ".jsx",
  ".tsx",
  "/index.js",
  "/index.ts"
];

export function resolveSettings(
  project: ProjectOptions,
  root: string,
  host?: HostTargets,
  nearer?: string
): Settings {
  const { options, manifests } = project;
  const { browsers, stated, sources, configFiles, unreadable } = chooseTargets(
    options,
    root,
    host,
    nearer
  );
  for (const setting of unreadable) {
    warnOnce(
      `This plugin cannot read ${setting}, and so may guard too much or too little. Give it the same targets in its "targets" option.`
    );
  }
  if (options.rehearse) warnIfNothingToRehearse(stated);
  const allLacks = lacksOf(browsers, options);
  const lacks = allLacks.filter(({ method }) => !isTurnedOff(method, options));
  const extensions = new Map(
    Object.entries(options.extensions ?? {}).map(([name, specifier]) => [
      name,
      { specifier, file: findModule(specifier, root) }
    ])
  );
  return {
    ...project,
    root,
    browsers,
    stated,
    exclude: options.exclude ?? [],
    sources,
    configFiles: [...new Set([...configFiles, ...manifests])],
    lacks,
    rules: rulesFor(allLacks, stated, options),
    extensions,
    arrays: options.arrays,
    helpers: options.helpers,
    absolutePackage: findPackage(options.absoluteImports, root),
    filter: compileFilter(options.files ?? {}, root),
    debug: options.debug ?? false,
    fingerprint: [
      version,
      keyOf(options),
      ...stated.map(({ id }) => id),
      ...allLacks.map(({ method }) => method.slug)
    ].join()
  };
}

/** The same settings, for reading what a build ships. */
export const forOutput: (settings: Settings) => Settings = memoize(
  (settings) => ({
    ...settings,
    filter: compileOutputFilter(settings.options.files ?? {}, settings.root)
  }),
  new WeakMap()
);

/** The rules for a file, given by its absolute path; undefined if it is to be left alone. */
export function rulesForFile(settings: Settings, filename: string): Rules | undefined {
  const { rules, extensions, filter } = settings;
  if (!passesFilter(filter, filename)) return undefined;
  if (extensions.size === 0) return rules;
  // An extension's own module must not import itself.
  const guards = [...rules.guards].filter(([name]) => extensions.get(name)?.file !== filename);
  return guards.length === rules.guards.size ? rules : { ...rules, guards: new Map(guards) };
}

function findModule(specifier: string, root: string): string | undefined {
  if (!/^\.\.?\//.test(specifier)) return undefined;
  const written = path.resolve(root, specifier);
  const candidates = MODULE_ENDINGS.map((ending) => path.normalize(written + ending));
  // TypeScript sources are imported by the name of their output.
  return [...candidates, written.replace(/\.([cm]?)js$/, ".$1ts")].find(isFile);
}

function findPackage(from: Options["absoluteImports"], root: string): string | undefined {
  if (typeof from !== "string") return from ? packageRoot : undefined;
  const folder = path.resolve(root, from);
  try {
    const resolve = createRequire(path.join(folder, "index.js")).resolve;
    return path.dirname(resolve("string-ponyfills/package.json"));
  } catch {
    throw new StringPonyfillsError(
      `absoluteImports names ${folder}, from where string-ponyfills cannot be resolved. ` +
        "Install it there, or set absoluteImports to true."
    );
  }
}
