import path from "node:path";
import { pathToFileURL } from "node:url";
import { sharesState } from "../../catalogue/guard-names.js";
import type { ModuleFacts } from "../../config/module-facts.js";
import type { Extension, Settings } from "../../config/settings.js";
import { packageRoot } from "../../util/package-root.js";
import { relativeSpecifier, withForwardSlashes } from "../../util/paths.js";
import type { ModuleFormat } from "./choose-loading.js";

export const GUARD_PREFIX = "string-ponyfills/guards/";

/** The file that gets the imports. */
export interface Importer {
  /** Absolute. */
  filename: string;
  /** Where the file will be written, if elsewhere. */
  destination?: string;
  /** The file cannot resolve this package by name, so it imports guards by relative path. */
  relativeGuards?: boolean;
  /** A later step may turn `import` into `require`, so a guard named by path must be CommonJS. */
  becomesCommonJs?: boolean;
  /** Node itself will load the file's imports, and takes them for URLs. */
  importsByUrl?: boolean;
}

export function guardFile(slug: string, format: ModuleFormat, root: string = packageRoot): string {
  const build = format === "import" ? "esm" : "cjs";
  return withForwardSlashes(path.join(root, "dist", build, "polyfills/guards", `${slug}.js`));
}

export function guardSpecifier(
  slug: string,
  format: ModuleFormat,
  importer: Importer & ModuleFacts,
  { absolutePackage }: Settings
): string {
  if (!absolutePackage && !importer.relativeGuards) return GUARD_PREFIX + slug;
  const isBundled = importer.constants !== undefined;
  const usual = importer.becomesCommonJs ? "require" : format;
  const file = guardFile(slug, isBundled && sharesState(slug) ? "import" : usual, absolutePackage);
  return absolutePackage
    ? absoluteSpecifier(file, format, importer)
    : relativeSpecifier(importer.filename, file);
}

/** As a URL, `C:/a` has the scheme `c`, and `/a#b` a fragment. Bundlers want the path. */
export function absoluteSpecifier(
  file: string,
  format: ModuleFormat,
  { importsByUrl }: Pick<Importer, "importsByUrl">,
  windows: boolean = path.sep === "\\"
): string {
  const needsUrl = format === "import" && importsByUrl && (windows || /[#%?]/.test(file));
  if (needsUrl) return pathToFileURL(file, { windows }).href;
  return windows ? file.replaceAll("\\", "/") : file;
}

export function extensionSpecifier(
  { specifier, file }: Extension,
  format: ModuleFormat,
  importer: Importer,
  { root, absolutePackage }: Settings
): string {
  if (!file) return specifier;
  const written = path.resolve(root, specifier);
  return absolutePackage
    ? absoluteSpecifier(written, format, importer)
    : relativeSpecifier(importer.destination ?? importer.filename, written);
}
