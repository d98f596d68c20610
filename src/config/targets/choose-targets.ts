import { existsSync } from "node:fs";
import path from "node:path";
import { StringPonyfillsError } from "../../util/error.js";
import { foldersUpFrom, isInside, withForwardSlashes } from "../../util/paths.js";
import { warnOnce } from "../../util/warn-once.js";
import { type Browser, isServerEngine, parseBrowser } from "./browser.js";
import {
  browsersOf,
  describeTargets,
  engineOf,
  type QueryContext,
  type Targets
} from "./browsers-of.js";
import { configsIn, readBrowserslistConfig } from "./browserslist-config.js";
import { type HostTargets, idOfEngine, type StatedTargets } from "./host-targets.js";

export interface TargetOptions {
  /** Default: the browserslist config and the host's own targets together, else `defaults`. */
  targets?: Targets;
  /** Where the search for a browserslist config starts. Default: the project's root. */
  configPath?: string;
  /** The section of the browserslist config to use. */
  browserslistEnv?: string;
  ignoreBrowserslistConfig?: boolean;
  /** For tests: run the fallbacks of all that the targets lack, though the engine has its own. Default `false`. */
  rehearse?: boolean;
}

/** Targets as they were written, and where. */
export interface TargetSource {
  from: string;
  query: string;
}

export interface ChosenTargets {
  browsers: Browser[];
  /** Those of them that the user has stated, and on which there is data. */
  stated: Browser[];
  sources: TargetSource[];
  /** Files, there or not, that a cache or a watcher must follow. */
  configFiles: string[];
  /** Settings whose targets should count, and could not be read. */
  unreadable: string[];
}

interface ResolvedSource extends TargetSource {
  browsers: Browser[];
}

export const NOTHING_STATED = "browserslist, as no targets are stated";

export const FOR_A_SERVER = ", for a server";
export const THIS_PROCESS = "this process, as the build is for a server and names no engine for it";

export function isSet(targets: Targets | undefined): targets is Targets {
  return targets !== undefined && Object.values(targets).some((value) => value !== undefined);
}

/** The folders between one of the project's own files and the root. None for a dependency's. */
export function ownFoldersAbove(filename: string, root: string): string[] {
  const isOwn =
    !/[\\/](node_modules|\.yarn)[\\/]/.test(filename.slice(root.length)) &&
    isInside(root, filename);
  if (!isOwn) return [];
  return [...foldersUpFrom(path.dirname(filename))].filter((folder) => folder.length > root.length);
}

export function nearerConfigFolder(filename: string, root: string): string | undefined {
  return ownFoldersAbove(filename, root).find((folder) => configsIn(folder).length > 0);
}

/** Joins all the targets that count. `nearer` is a folder below the root that has a config. */
export function chooseTargets(
  options: TargetOptions,
  root: string,
  host: HostTargets = {},
  nearer?: string
): ChosenTargets {
  const start = path.resolve(root, options.configPath ?? ".");
  const context = { path: start, env: sectionUnder(options) };
  const isServer = countsOnlyServer(host, options);
  const configFiles = new Set<string>();
  const unreadable: string[] = [];

  function fromConfig(folder: string, env = context.env, isConfig = false): ResolvedSource[] {
    const { query, origin, sections, files } = readBrowserslistConfig(folder, env, isConfig);
    for (const file of files) configFiles.add(file);
    const from = origin ? withForwardSlashes(path.relative(root, origin)) : "BROWSERSLIST";
    if (isSet(query)) return [sourceOf(from, query, { path: folder, env, origin })];
    const isSectionMissing = env && env === options.browserslistEnv && !(env in sections);
    if (origin && isSectionMissing) warnOfMissingSection(env, from, Object.keys(sections));
    return [];
  }

  function fromHost({ from, targets, engines, section }: StatedTargets): ResolvedSource[] {
    try {
      if (section) {
        const found = fromConfig(
          path.resolve(start, section.config ?? "."),
          section.env,
          section.isFile
        );
        return found.map((source) => ({ ...source, from }));
      }
      if (isSet(targets)) return [sourceOf(from, targets, { ...context, takesAnyEngine: true })];
      const ids = (engines ?? []).flatMap((engine) => idOfEngine(engine) ?? []);
      const browsers = ids.map((id) => parseBrowser(id.startsWith("electron") ? engineOf(id) : id));
      return ids.length > 0 ? [{ from, query: engines?.join(", ") ?? "", browsers }] : [];
    } catch (error) {
      if (!(error instanceof StringPonyfillsError)) throw error;
      unreadable.push(from);
      return [];
    }
  }

  let sources: ResolvedSource[];
  if (isSet(options.targets)) {
    sources = [sourceOf("the targets option", options.targets, context)];
  } else {
    if (options.configPath && !options.ignoreBrowserslistConfig && !existsSync(start)) {
      throw new StringPonyfillsError(
        `configPath names ${start}, which does not exist. Name the folder of a browserslist config.`
      );
    }
    const ofEntries = (host.entries ?? []).map((entry) => nearerConfigFolder(entry, root));
    const folders = options.ignoreBrowserslistConfig ? [] : [start, nearer, ...ofEntries];
    unreadable.push(...(host.unreadable ?? []));
    sources = [
      ...[...new Set(folders)].flatMap((folder) => (folder ? fromConfig(folder) : [])),
      ...(host.stated ?? []).flatMap(fromHost)
    ];
    const namesEngine = sources.some(({ browsers }) => browsers.some(({ edition }) => !edition));
    if (!namesEngine && !isServer) sources.unshift(sourceOf(NOTHING_STATED, "defaults", context));
  }
  if (isServer) sources = forServer(sources, context);

  const byId = new Map(sources.flatMap(({ browsers }) => browsers.map((one) => [one.id, one])));
  const byText = new Map(sources.map(({ from, query }) => [`${from}\0${query}`, { from, query }]));
  const stated = new Set(
    sources.flatMap(({ from, browsers }) =>
      from === NOTHING_STATED ? [] : browsers.map(({ id }) => id)
    )
  );
  return {
    browsers: [...byId.values()],
    stated: [...byId.values()].filter(
      ({ id, engine, edition }) => stated.has(id) && (engine || edition)
    ),
    sources: [...byText.values()],
    configFiles: [...configFiles],
    unreadable: isServer ? [] : unreadable
  };
}

/** Otherwise a mistyped name would leave a build with no stated targets, and so with no summary. */
function warnOfMissingSection(name: string, config: string, sections: string[]): void {
  const named = sections.filter((section) => section !== "defaults").join(", ");
  warnOnce(
    `${config} has no section "${name}", so none of its browsers count. Set browserslistEnv to one of these: ${named}.`
  );
}

/** A test runner sets `NODE_ENV` to "test", but a rehearsal is of what ships. */
export const sectionUnder = ({ browserslistEnv, rehearse }: TargetOptions): string | undefined =>
  browserslistEnv ?? (rehearse ? process.env.BROWSERSLIST_ENV || "production" : undefined);

/** A rehearsal runs the browsers' fallbacks on whatever engine runs the tests. */
const countsOnlyServer = (
  { isServer = false }: HostTargets,
  { rehearse }: TargetOptions
): boolean => isServer && !rehearse;

function sourceOf(from: string, targets: Targets, context: QueryContext): ResolvedSource {
  return { from, query: describeTargets(targets), browsers: browsersOf(targets, context) };
}

function forServer(sources: ResolvedSource[], context: QueryContext): ResolvedSource[] {
  const kept = sources.flatMap(({ from, query: written, browsers: all }) => {
    // Electron's main process is built as a Node server is, and counts as its Chrome.
    const isElectron = ({ family }: Browser): boolean =>
      family === "chrome" && /electron/i.test(written);
    const browsers = all.filter((browser) => isServerEngine(browser) || isElectron(browser));
    const query = browsers.map(({ id }) => id).join(", ");
    return browsers.length > 0 ? [{ from: from + FOR_A_SERVER, query, browsers }] : [];
  });
  return kept.length > 0
    ? kept
    : [sourceOf(THIS_PROCESS, { node: process.versions.node }, context)];
}
