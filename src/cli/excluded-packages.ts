// "Temporal in devalue", for a bundle without source maps. A minifier keeps the names of members and
// the words of strings, so the code around a use can be looked for in the installed package.
import { existsSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import type { Use } from "../audit/use.js";
import { POLYFILL_PACKAGES } from "../catalogue/polyfills.js";
import type { Settings } from "../config/settings.js";
import { memoize } from "../util/memoize.js";
import { foldersUpFrom } from "../util/paths.js";
import { readText } from "../util/read-file.js";
import { wordsIn } from "../audit/words.js";

/** One file must have this many of the nearest words. A use with fewer around it is not silenced. */
const TELLING_WORDS = 5;

/** pnpm keeps the dependencies of dependencies in the second. */
const INSTALL_FOLDERS = ["node_modules", "node_modules/.pnpm/node_modules"];

const scriptsIn = memoize((cwd: string) =>
  globSync("**/*.{js,mjs,cjs,svelte,vue}", { cwd, absolute: true, ignore: "node_modules" }).map(
    (filename) => ({ filename, text: readText(filename) })
  )
);

/** The file that the use came from, if that is in a package which would excuse it. */
export function excusingSourceOf(
  { feature, fix, around }: Use,
  { exclude, origin, root }: Settings
): string | undefined {
  const nearest = wordsIn(around).slice(0, TELLING_WORDS);
  if (nearest.length < TELLING_WORDS) return undefined;
  const prefix = `${feature} in `;
  const excluded = exclude
    .filter((item) => item.startsWith(prefix))
    .map((item) => item.slice(prefix.length));
  return [...excluded, ...(fix === "polyfill" ? POLYFILL_PACKAGES : [])]
    .flatMap((name) => foldersOf(origin ?? root)(name) ?? [])
    .flatMap((folder) => scriptsIn(folder))
    .find(({ text }) => nearest.every((word) => text.includes(word)))?.filename;
}

const foldersOf = memoize((from: string) =>
  memoize((name: string) => installedFolderOf(name, from))
);

function installedFolderOf(name: string, from: string): string | undefined {
  return [...foldersUpFrom(from)]
    .flatMap((folder) => INSTALL_FOLDERS.map((installs) => path.join(folder, installs, name)))
    .find(existsSync);
}
