import browserslist from "browserslist";
import { readFileSync } from "node:fs";
import path from "node:path";
import { messageOf, StringPonyfillsError } from "../error.js";
import { isFile } from "../paths.js";
import type { Query } from "./browsers-of.js";

const CONFIG_NAMES = [".browserslistrc", "browserslist", "package.json"];
const VARIABLES = ["BROWSERSLIST", "BROWSERSLIST_CONFIG", "BROWSERSLIST_ENV", "NODE_ENV"];

const lastRead = new Map<string, { files: string[]; stamp: string }>();

export interface BrowserslistConfig {
  query?: Query;
  /** The file that holds the query. */
  origin?: string;
  /** Files, there or not, whose change can change the query. */
  files: string[];
}

/** Reads the config that applies to `start`, a folder or a config file, as it is on disk now. */
export function readBrowserslistConfig(start: string, env?: string): BrowserslistConfig {
  const startIsFile = isFile(start);
  const folder = startIsFile ? path.dirname(start) : start;
  const nearest = CONFIG_NAMES.map((name) => path.join(folder, name));
  const last = lastRead.get(start);
  // browserslist keeps what it has read. Clearing that each time would repeat its warnings too.
  if (!last || last.stamp !== stampOf(last.files)) browserslist.clearCaches();
  try {
    const namesConfig = startIsFile && /browserslist[^/\\]*$/.test(start);
    const origin = namesConfig
      ? start
      : process.env.BROWSERSLIST_CONFIG || browserslist.findConfigFile(folder);
    const query = browserslist.loadConfig({ config: origin, env });
    const own = origin && !process.env.BROWSERSLIST ? origin : undefined;
    const files = own ? [...new Set([path.resolve(own), ...nearest])] : nearest;
    lastRead.set(start, { files, stamp: stampOf(files) });
    return { query, origin: own, files };
  } catch (error) {
    throw new StringPonyfillsError(
      `Cannot read the browserslist config for ${start}: ${messageOf(error)}\n` +
        "Mend that config, or set the targets option."
    );
  }
}

/** Differs whenever a config with these files would give another query. */
export function stampOf(files: readonly string[]): string {
  if (files.length === 0) return "";
  const contents = files.map((file) => (isFile(file) ? readFileSync(file, "utf8") : ""));
  return [...VARIABLES.map((name) => process.env[name]), ...contents].join("\0");
}
