import { createRequire } from "node:module";
import path from "node:path";
import { catalogue } from "../catalogue/built-ins.js";
import { EXTENSION } from "../catalogue/guard-names.js";
import type { Guard, Rules } from "../rules/types.js";
import { StringPonyfillsError } from "../util/error.js";
import { packageRoot, version } from "../util/package-root.js";
import { isFile } from "../util/paths.js";
import { warnOnce } from "../util/warn-once.js";
import { type CompiledFilter, compileFilter } from "./file-filter.js";
import { keyOf } from "./key-of.js";
import type { Options } from "./options.js";
import type { Browser } from "./targets/browser.js";
import { chooseTargets, type TargetSource } from "./targets/choose-targets.js";
import type { HostTargets } from "./targets/host-targets.js";
import { type Lack, lacksOf } from "./targets/lacks-of.js";

export interface Extension {
  specifier: string;
  /** The module's file, if the specifier is relative and names one from the project's root. */
  file?: string;
}

/** Options, resolved against a project. Plain data, which another process can be handed. */
export interface Settings {
  root: string;
  browsers: Browser[];
  sources: TargetSource[];
  configFiles: string[];
  /** The methods that get a guard. */
  lacks: Lack[];
  rules: Rules;
  extensions: Map<string, Extension>;
  helpers: Options["helpers"];
  /** The package to import guards from by absolute path. */
  absolutePackage?: string;
  filter: CompiledFilter;
  debug: boolean;
  /** Differs whenever the same source could give another output: a key for caches. */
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
  options: Options,
  root: string,
  host?: HostTargets,
  nearer?: string
): Settings {
  const { browsers, sources, configFiles, unreadable } = chooseTargets(options, root, host, nearer);
  for (const setting of unreadable) {
    warnOnce(
      `cannot read ${setting}, and may guard too much or too little. Give this plugin the same in its "targets" option.`
    );
  }
  const allLacks = applyOverrides(lacksOf(browsers), options);
  const lacks = allLacks.filter(
    ({ method }) => options.arrays === true || method.owner !== "array"
  );
  const extensions = new Map(
    Object.entries(options.extensions ?? {}).map(([name, specifier]) => [
      name,
      { specifier, file: findModule(specifier, root) }
    ])
  );
  return {
    root,
    browsers,
    sources,
    configFiles,
    lacks,
    rules: rulesFor(allLacks, options),
    extensions,
    helpers: options.helpers,
    absolutePackage: findPackage(options.absoluteImports, root),
    filter: compileFilter(options.files ?? {}, root),
    debug: options.debug ?? false,
    fingerprint: [version, keyOf(options), ...allLacks.map(({ method }) => method.slug)].join()
  };
}

function applyOverrides(lacks: Lack[], { include = [], exclude = [], arrays }: Options): Lack[] {
  // A method's own name outranks that of the method it is an alias of.
  const override = (name?: string): boolean | undefined => {
    if (name === undefined) return undefined;
    return include.includes(name) || (exclude.includes(name) ? false : undefined);
  };
  return catalogue.flatMap((method) => {
    const lack = lacks.find((candidate) => candidate.method === method);
    const wanted = override(method.name) ?? override(method.aliasOf) ?? lack !== undefined;
    if (!wanted) return [];
    if (lack) return [lack];
    return method.owner === "array" && arrays === false ? [] : [{ method, browsers: [] }];
  });
}

function rulesFor(lacks: Lack[], options: Options): Rules {
  const guards: Guard[] = [
    ...lacks.map(({ method: { name, owner, slug }, browsers }) => ({
      name,
      owner,
      slug,
      browsers: browsers.map(({ browser }) => browser.id)
    })),
    ...Object.keys(options.extensions ?? {}).map((name) => ({
      name,
      owner: "string" as const,
      slug: EXTENSION,
      browsers: []
    }))
  ];
  const byName: Rules["guards"] = new Map();
  for (const guard of guards)
    byName.set(guard.name, { ...byName.get(guard.name), [guard.owner]: guard });
  return {
    guards: byName,
    arrays: options.arrays ?? "auto",
    alwaysNormalize: options.normalize === "always",
    // No engine had this method before it had `Symbol`.
    mayLackSymbol:
      lacks.some(({ method }) => method.name === "codePointAt") ||
      options.include?.includes("matchAll") === true
  };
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
