import { statedInBabel } from "../../config/targets/babel-targets.js";
import {
  type HostTargets,
  type StatedTargets,
  statedEngines
} from "../../config/targets/host-targets.js";
import { findSwcrc, readSwcrc, statedInSwc } from "../../config/targets/swc-targets.js";
import { entryFiles } from "../common/entries.js";
import { type Config, type Rule, rulesIn } from "./config.js";

const NODE_TARGET = /^(async-)?node[\d.]*$/;
/** The parts of "async-node12" and "electron20-main" that name no engine. */
const KIND_OF_PROCESS = /^async-|-(main|preload|renderer)$/;
/** "browserslist:" may be followed by a query, a section, or a config's path with or without a section. */
const BROWSERSLIST_TARGET = /^browserslist:\s*(.+?)\s*$/;
const PATH_AND_SECTION = /^((?:[a-z]:)?[\\/].*?)(?::([\w-]+))?$/i;
const SECTION = /^[\w-]+$/;
const EDITION = /^es\d+$/;
const COMPILER_LOADER = /(?:^|[\\/:])(swc|babel|esbuild)-loader\b/;

export function webpackTargets(
  { target, entry, module }: Config,
  root: string,
  host: string
): HostTargets {
  const names = [target].flat().filter((name) => typeof name === "string");
  const isNode = (name: string): boolean => NODE_TARGET.test(name);
  // Beside the browsers themselves, an edition only holds back the bundler's own syntax.
  const stating = names.some(namesBrowsers) ? names.filter((name) => !EDITION.test(name)) : names;
  return {
    stated: [
      ...stating.flatMap((name) => statedBy(name, `${host}'s target`)),
      ...rulesIn(module?.rules).flatMap((rule) => statedInLoader(rule, root))
    ],
    isServer: names.some(isNode) && !names.some((name) => name.startsWith("web")),
    entries: entryFiles(entry, root)
  };
}

const namesBrowsers = (name: string): boolean => name.startsWith("browserslist");

/** The target that also holds webpack's runtime and its minifier to an edition. `query` has the stated browsers. */
export function targetWith(edition: string, query: string, { target }: Config): string[] {
  const names = [target].flat().filter((name) => typeof name === "string");
  const platforms = names.filter((name) => !EDITION.test(name));
  const isForPages = platforms.every((name) => name === "web" || namesBrowsers(name));
  return [...(isForPages && query ? [`browserslist:${query}`] : platforms), edition];
}

function statedBy(name: string, from: string): StatedTargets[] {
  const [, rest] = BROWSERSLIST_TARGET.exec(name) ?? [];
  if (!rest) return statedEngines(from, name.replace(KIND_OF_PROCESS, ""));
  const [, config, env] = PATH_AND_SECTION.exec(rest) ?? [];
  if (config) return [{ from, section: { config, env, isFile: true } }];
  const isSection = SECTION.test(rest) && rest !== "defaults";
  return [isSection ? { from, section: { env: rest } } : { from, targets: rest }];
}

function statedInLoader({ loader, options }: Rule, root: string): StatedTargets[] {
  const name = COMPILER_LOADER.exec(String(loader))?.[1];
  const given = typeof options === "object" && options !== null ? options : {};
  if (name === "babel") return statedInBabel(given, "babel-loader");
  if (name === "esbuild")
    return statedEngines("esbuild-loader's target", Reflect.get(given, "target"));
  if (name !== "swc") return [];
  const stored = loader?.startsWith("builtin:") ? [] : readSwcrc(findSwcrc(root));
  const all = [
    ...statedInSwc(given, "swc-loader"),
    ...stored.flatMap((one) => statedInSwc(one, ".swcrc"))
  ];
  // A loader's edition is for the syntax of some files. The build's own is its `target`.
  return all.filter(({ targets }) => targets);
}
