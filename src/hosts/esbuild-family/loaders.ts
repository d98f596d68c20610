import type { BuildOptions } from "esbuild";
import path from "node:path";
import { isLang } from "../../config/module-facts.js";
import { escapeRegExp } from "../../util/escape-reg-exp.js";

/** These ship a file as it is, for the program to load by its URL. */
export const BY_URL = new Set(["file", "copy", "dataurl"]);

const USUAL_ENDINGS = String.raw`\.[cm]?[jt]sx?`;
const NAME_WITHOUT_DOT = String.raw`[\\/][^.\\/]+`;

/** As in esbuild, the longest ending counts, and `""` is for a name with no dot. */
export function loaderOf(file: string, { loader = {} }: BuildOptions): string {
  const name = path.basename(file);
  if (!name.includes(".")) return loader[""] ?? "js";
  const endings = Object.keys(loader).filter((ending) => ending !== "" && name.endsWith(ending));
  const [longest] = endings.sort((one, other) => other.length - one.length);
  return longest ? loader[longest] : path.extname(name).replace(/^\.[cm]?/, "");
}

/** Matches each file that may be a script. Bun takes a file with no extension for an asset. */
export function scriptFilter({ loader = {} }: BuildOptions, isBun: boolean): RegExp {
  const endings = Object.keys(loader).filter((ending) => ending !== "" && isLang(loader[ending]));
  const choices = [
    USUAL_ENDINGS,
    ...endings.map(escapeRegExp),
    ...(isBun ? [] : [NAME_WITHOUT_DOT])
  ];
  return new RegExp(`(${choices.join("|")})$`);
}
