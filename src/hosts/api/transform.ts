import path from "node:path";
import { currentSettings } from "../../config/current-settings.js";
import type { Lang, SourceType } from "../../config/module-facts.js";
import type { Options } from "../../config/options.js";
import {
  BOOLEAN,
  type Check,
  isRecord,
  oneOf,
  STRING,
  validateOptions
} from "../../config/validate-options.js";
import type { MapOptions, Output } from "../../emit/text/apply-edits.js";
import type { Result } from "../../pipeline/job.js";
import { rewriteFile } from "../../pipeline/rewrite-file.js";
import { printSites } from "../../report/debug-report.js";
import type { Site } from "../../rules/site.js";
import { StringPonyfillsError } from "../../util/error.js";
import { isInside, withForwardSlashes } from "../../util/paths.js";

export interface TransformOptions extends Options, MapOptions {
  /** Its extension tells the language. Default: an unnamed JavaScript file. */
  filename?: string;
  /** The project's root. Default: the working directory, or the folder of a file outside it. */
  root?: string;
  /** Overrides the extension. */
  lang?: Lang;
  /** `"module"` always gets `import`; `"script"` gets `require` unless it has module syntax. */
  sourceType?: SourceType;
}

export interface TransformResult extends Output {
  sites: Site[];
}

const CHECKS: Record<Exclude<keyof TransformOptions, keyof Options>, Check> = {
  filename: STRING,
  root: STRING,
  lang: oneOf("js", "jsx", "ts", "tsx"),
  sourceType: oneOf("module", "script"),
  sourceMaps: BOOLEAN,
  inputSourceMap: [
    "a source map",
    (value) => value === null || isRecord(value) || typeof value === "string"
  ]
};

/** Guards the calls to String methods that the targets lack. Null if nothing changes. */
export function transform(code: string, options: TransformOptions = {}): TransformResult | null {
  const { sites, output } = run(code, options);
  return output ? { ...output, sites } : null;
}

/** The sites that `transform` would guard or leave, even where it would change nothing. */
export function findSites(code: string, options: TransformOptions = {}): Site[] {
  return run(code, options, true).sites;
}

function run(code: string, options: TransformOptions, onlySites = false): Result {
  if (typeof code !== "string") {
    throw new StringPonyfillsError("transform takes the source as a string. Decode it first.");
  }
  validateOptions(options, CHECKS);
  const {
    filename: given = "unknown.js",
    root: givenRoot,
    lang,
    sourceType,
    sourceMaps,
    inputSourceMap,
    ...shared
  } = options as TransformOptions;
  const filename = path.resolve(givenRoot ?? ".", given);
  const root = givenRoot === undefined ? defaultRoot(filename) : path.resolve(givenRoot);
  const settings = currentSettings(shared, root, {}, filename);

  const shownAs = withForwardSlashes(path.isAbsolute(given) ? path.relative(root, given) : given);
  const file = {
    code,
    filename,
    shownAs,
    lang,
    sourceType,
    importsByUrl: true,
    mayBeCompiled: Boolean(inputSourceMap)
  };
  const result = rewriteFile(file, settings, { onlySites, sourceMaps, inputSourceMap });
  if (settings.debug) printSites(settings, filename, result.sites);
  return result;
}

function defaultRoot(filename: string): string {
  const cwd = process.cwd();
  // A dependency takes the targets of the app that installed it.
  const [outsideDependencies] = path.dirname(filename).split(`${path.sep}node_modules${path.sep}`);
  return isInside(cwd, filename) ? cwd : outsideDependencies;
}
