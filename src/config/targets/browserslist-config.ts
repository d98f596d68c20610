import type Browserslist from "browserslist";
import { readFileSync } from "node:fs";
import path from "node:path";
import { messageOf, StringPonyfillsError } from "../../util/error.js";
import { loadLate } from "../../util/load-late.js";
import { readManifest } from "../../util/package-json.js";
import { foldersUpFrom, isFile, isInside } from "../../util/paths.js";
import { readText } from "../../util/read-file.js";

export const browserslist: () => typeof Browserslist = loadLate("browserslist");

/** A browserslist query, or a list of them. */
export type Query = string | readonly string[];

export const CONFIG_NAMES = [".browserslistrc", "browserslist", "package.json"];
const VARIABLES = ["BROWSERSLIST", "BROWSERSLIST_CONFIG", "BROWSERSLIST_ENV", "NODE_ENV"];

type Sections = Record<string, Query | undefined>;

export interface BrowserslistConfig {
  query?: Query;
  /** The file that holds the query. */
  origin?: string;
  sections: Sections;
  /** Files, there or not, whose change can change the query. */
  files: string[];
}

export const configFilesIn = (folder: string): string[] =>
  CONFIG_NAMES.map((name) => path.join(folder, name));

/**
 * Reads the config that applies to `start`, a folder or a config file, as it is on disk now.
 * browserslist's own reader keeps what it has read, and takes UTF-16 for no config at all.
 */
export function readBrowserslistConfig(
  start: string,
  env?: string,
  isConfig = false
): BrowserslistConfig {
  const { BROWSERSLIST, BROWSERSLIST_CONFIG, BROWSERSLIST_ENV, NODE_ENV } = process.env;
  const startIsFile = isFile(start);
  const folder = startIsFile ? path.dirname(start) : start;
  const nearest = configFilesIn(folder);
  if (BROWSERSLIST) return { query: BROWSERSLIST, sections: {}, files: nearest };
  try {
    const namesConfig = startIsFile && (isConfig || /browserslist[^/\\]*$/.test(start));
    const origin = namesConfig ? start : BROWSERSLIST_CONFIG || findConfigFile(folder);
    if (!origin) return { sections: {}, files: nearest };
    const sections = sectionsIn(origin) ?? {};
    const query = sections[env ?? (BROWSERSLIST_ENV || NODE_ENV || "production")];
    const files = [...new Set([path.resolve(origin), ...nearest])];
    return { query: query ?? sections.defaults, origin, sections, files };
  } catch (error) {
    throw new StringPonyfillsError(
      `Cannot read the browserslist config for ${start}: ${messageOf(error)}\n` +
        "Mend that config, or set the targets option."
    );
  }
}

function findConfigFile(start: string): string | undefined {
  const top = process.env.BROWSERSLIST_ROOT_PATH;
  for (const folder of foldersUpFrom(start)) {
    if (top && !isInside(top, folder)) break;
    const [file, other] = configsIn(folder);
    if (other) throw new Error(`both ${file} and ${other} hold one`);
    if (file) return file;
  }
  return undefined;
}

export function configsIn(folder: string): string[] {
  return configFilesIn(folder).filter(
    (file) =>
      isFile(file) &&
      (!file.endsWith(".json") || (/"browsers?list"\s*:/.test(readText(file)) && sectionsIn(file)))
  );
}

function sectionsIn(file: string): Sections | undefined {
  if (path.basename(file) !== "package.json") return browserslist().parseConfig(readText(file));
  const manifest = readManifest(file);
  const given = manifest.browserslist;
  if (!given && "browserlist" in manifest)
    throw new Error(`${file} has "browserlist" for "browserslist"`);
  if (!given) return undefined;
  const sections = typeof given === "string" || Array.isArray(given) ? { defaults: given } : given;
  if (
    Object.values(sections)
      .flat()
      .some((query) => typeof query !== "string")
  ) {
    throw new Error(`each query in ${file} must be a string`);
  }
  return sections as Sections;
}

/** Differs whenever a config with these files would give another query. */
export function stampOf(files: readonly string[]): string {
  if (files.length === 0) return "";
  const contents = files.map((file) => (isFile(file) ? readFileSync(file, "latin1") : ""));
  return [...VARIABLES.map((name) => process.env[name]), ...contents].join("\0");
}
