// The end of a build: what an earlier plugin kept from us, and the summary of what may fail.
import type { BuildOptions, OnEndResult, PluginBuild } from "esbuild";
import { readFileSync } from "node:fs";
import path from "node:path";
import { passesFilter } from "../../config/file-filter.js";
import type { Shipped } from "../../report/summary.js";
import { StringPonyfillsError } from "../../util/error.js";
import { isFile } from "../../util/paths.js";
import type { Build } from "../common/build.js";
import { guardAsset, SHIPPED_CODE, URL_SCRIPT } from "../common/url-scripts.js";
import { adviseTarget } from "./syntax-target.js";
import { optionsOf } from "./later-plugins.js";
import { type Finished, guardBundle, outputsOf } from "./outputs.js";

const CODE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|mdx)$/i;

const STDOUT = "<stdout>";
const isScript = (filename: string): boolean =>
  URL_SCRIPT.test(filename) || filename.endsWith(STDOUT);

export interface Loaded {
  /** Every file that we were shown. */
  seen: Set<string>;
  /** Scripts that are emitted as files of their own: the source file, by its content. */
  assets: Map<string, string>;
  hasEarlier: boolean;
  /** We stood back from loading, and guard the bundle instead. */
  isUnguarded: boolean;
}

/** Gives what to call once all other plugins are set up, and may have asked for the metafile. */
export function finishWith(
  esbuild: PluginBuild,
  build: Build,
  { seen, assets, hasEarlier, isUnguarded }: Loaded
): () => void {
  const options = optionsOf(esbuild) as BuildOptions;
  const isBun = "config" in esbuild;
  let wasAskedFor: boolean | undefined;
  let isPrinted = false;
  const fileOf = (name: string): string =>
    path.resolve(build.root, name.replace(/^[\w-]{2,}:/, "").replace(/\?.*/, ""));

  esbuild.onEnd(async (result: Finished): Promise<OnEndResult> => {
    const { metafile } = result;
    if (!wasAskedFor && !isBun) result.metafile = undefined;
    const written = { ...options, write: !isPrinted && options.write !== false };
    const outputs = await outputsOf(result, metafile, written, build.root);
    for (const script of outputs.filter(({ filename }) => isScript(filename))) {
      const source = assets.size > 0 && assets.get(script.bytes.toString("latin1"));
      const guarded = source && guardAsset(build, source, script.bytes);
      if (guarded) script.replace(guarded);
      else if (!source && isUnguarded) guardBundle(build, script, outputs);
      script.source = source || undefined;
    }
    if (isPrinted) print(result);
    build.printDebug();
    const warnings =
      hasEarlier && metafile ? warnOfMissed(Object.keys(metafile.inputs), fileOf, seen, build) : [];

    // Bun names its outputs from the folder that it writes them to.
    const folders = [
      build.root,
      ...(isBun ? [path.resolve(build.root, options.outdir ?? ".")] : [])
    ];
    function sourcesOf(output: string): string[] {
      const all = Object.entries(metafile?.outputs ?? {});
      // What goes to the standard output has no path, and is the only output.
      const [, { inputs = {} } = {}] =
        all.find(
          ([name]) =>
            output.endsWith(STDOUT) ||
            folders.some((folder) => path.resolve(folder, name) === output)
        ) ?? [];
      return metafile
        ? Object.keys(inputs)
            .filter((name) => inputs[name].bytesInOutput > 0)
            .map(fileOf)
        : [...seen];
    }
    const shipped = (): Shipped[] =>
      outputs
        .filter(({ filename }) => SHIPPED_CODE.test(filename) || isScript(filename))
        .map(({ filename, bytes, source }) => ({
          filename,
          text: () => bytes.toString(),
          isAsset: Boolean(source),
          sources: () =>
            (source ? [source] : sourcesOf(filename)).map((file) => ({ filename: file }))
        }));
    // esbuild gives a plugin no log, only its list of warnings.
    const log = (summary: string): void => {
      if (options.logLevel !== "silent" && options.logLevel !== "error")
        console.warn(`string-ponyfills: ${summary}`);
    };
    const failure = await build.summarize(
      shipped,
      log,
      isBun ? undefined : { value: options.target, advise: adviseTarget }
    );
    if (failure && isBun) throw new StringPonyfillsError(failure);
    return { warnings, errors: failure ? [{ text: failure }] : [] };
  });

  return () => {
    // Only the metafile tells which files were written, and what went into them.
    wasAskedFor = options.metafile || isUnguarded;
    if (!options.metafile) lend(esbuild, "metafile", true);
    // With nowhere to write, esbuild prints the bundle before any plugin has seen it.
    isPrinted = !isBun && options.write !== false && !options.outfile && !options.outdir;
    if (isPrinted) lend(esbuild, "write", false);
  };
}

/** Does what esbuild would have done, had we not asked it for the bundle. */
function print(result: Finished): void {
  for (const { text } of result.outputFiles ?? []) console.log(text.replace(/\n$/, ""));
  delete result.outputFiles;
}

/** Changes an option until esbuild has read it, so that the user's object can serve another build. */
export function lend<Key extends keyof BuildOptions>(
  esbuild: PluginBuild,
  key: Key,
  value: BuildOptions[Key]
): void {
  const options = optionsOf(esbuild) as BuildOptions;
  const had = key in options;
  const before = options[key];
  options[key] = value;
  // Bun starts a build before it reads the options.
  esbuild["config" in esbuild ? "onEnd" : "onStart"](() => {
    if (had) options[key] = before;
    else delete options[key];
  });
}

function warnOfMissed(
  inputs: string[],
  fileOf: (name: string) => string,
  seen: Set<string>,
  build: Build
): { text: string }[] {
  const missed = inputs.filter((name) => {
    const file = fileOf(name);
    if (seen.has(file) || !CODE.test(file) || !isFile(file)) return false;
    return (
      passesFilter(build.settingsFor(file).filter, file) &&
      build.mayChange(readFileSync(file, "utf8"), file)
    );
  });
  const text = `Another plugin loaded ${missed.join(", ")}, so calls there are not guarded. List string-ponyfills first.`;
  return missed.length > 0 ? [{ text }] : [];
}
