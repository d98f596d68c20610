// The options that a project states once, under the key "string-ponyfills" of its package.json.
import path from "node:path";
import { StringPonyfillsError } from "../util/error.js";
import { readManifest } from "../util/package-json.js";
import { foldersUpFrom, isFile, withForwardSlashes } from "../util/paths.js";
import { readText } from "../util/read-file.js";
import { isNegated } from "./file-filter.js";
import type { FileFilter, Options } from "./options.js";
import { validateOptions } from "./validate-options.js";

export const PACKAGE_KEY = "string-ponyfills";

export interface ProjectOptions {
  /** Those of the key, outranked by those that were passed. */
  options: Options;
  /** The package.json that has the key. */
  origin?: string;
  /** Each package.json whose change can change the options. */
  manifests: string[];
}

/** The key is looked for in `start` and then in the folders above it, as a browserslist config is. */
export function withPackageOptions(passed: Options, root: string, start = root): ProjectOptions {
  const manifests: string[] = [];
  for (const folder of foldersUpFrom(start)) {
    const file = path.join(folder, "package.json");
    if (!isFile(file)) continue;
    manifests.push(file);
    const stated = optionsIn(file);
    if (!stated) continue;
    const defined = Object.entries(passed).filter(([, value]) => value !== undefined);
    const options = { ...seenFrom(root, stated, folder), ...Object.fromEntries(defined) };
    validateOptions(options);
    return { options, origin: file, manifests };
  }
  return { options: passed, manifests };
}

/** The folder to start from for a file or folder of the project. A dependency's key never counts. */
export function ownFolderFor(file: string, root: string): string {
  const steps = path.relative(root, file).split(path.sep);
  const firstForeign = steps.findIndex((step) => ["..", "node_modules", ".yarn"].includes(step));
  return path.resolve(root, ...(firstForeign < 0 ? steps : steps.slice(0, firstForeign)));
}

function optionsIn(manifest: string): Options | undefined {
  // A broken package.json that does not mention us is none of our business.
  if (!readText(manifest).includes(`"${PACKAGE_KEY}"`)) return undefined;
  const stated: unknown = Reflect.get(readManifest(manifest), PACKAGE_KEY);
  if (stated === undefined) return undefined;
  try {
    validateOptions(stated);
    return stated;
  } catch (error) {
    if (!(error instanceof StringPonyfillsError)) throw error;
    throw new StringPonyfillsError(`In the key "${PACKAGE_KEY}" of ${manifest}: ${error.message}`);
  }
}

/** Paths in the key start at its own folder, and those of options at the root. */
function seenFrom(root: string, stated: Options, folder: string): Options {
  const way = withForwardSlashes(path.relative(root, folder));
  if (way === "") return stated;
  const { configPath, absoluteImports, extensions, files } = stated;
  const moveGlob = (glob: string): string => {
    if (isNegated(glob)) return `!${moveGlob(glob.slice(1))}`;
    return glob.startsWith("**") || path.isAbsolute(glob) ? glob : `${way}/${glob}`;
  };
  const moveSpecifier = (specifier: string): string =>
    specifier.startsWith(".") ? `./${path.posix.join(way, specifier)}` : specifier;
  return {
    ...stated,
    configPath: configPath && path.resolve(folder, configPath),
    absoluteImports:
      typeof absoluteImports === "string" ? path.resolve(folder, absoluteImports) : absoluteImports,
    extensions: extensions && mapValues(extensions, moveSpecifier),
    files:
      files && (mapValues(files as Globs, (globs) => [globs].flat().map(moveGlob)) as FileFilter)
  };
}

/** JSON has no regular expressions. */
type Globs = Record<string, string | string[]>;

const mapValues = <From, To>(
  record: Readonly<Record<string, From>>,
  map: (value: From) => To
): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
