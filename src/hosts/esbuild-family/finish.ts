// The end of a build: what an earlier plugin kept from us, and the summary of what may fail.
import type { Metafile, OnEndResult, PluginBuild } from "esbuild";
import { readFileSync } from "node:fs";
import path from "node:path";
import { passesFilter } from "../../config/file-filter.js";
import type { Shipped } from "../../pipeline/shipped.js";
import { StringPonyfillsError } from "../../util/error.js";
import { isFile, withoutQuery } from "../../util/paths.js";
import type { Build } from "../common/build.js";
import { guardAsset, SHIPPED_CODE, URL_SCRIPT } from "../common/url-scripts.js";
import { isBun, lend, optionsOf } from "./build-options.js";
import { type Finished, guardBundle, type OutputFile, outputsOf } from "./outputs.js";
import { adviseTarget } from "./syntax-target.js";

const CODE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|mdx)$/i;
/** The metafile puts a plugin's namespace before a path. One letter would be a drive. */
const NAMESPACE = /^[\w-]{2,}:/;

const STDOUT = "<stdout>";
const isScript = (filename: string): boolean =>
  URL_SCRIPT.test(filename) || filename.endsWith(STDOUT);

export interface Loaded {
  /** Every file that we were shown. */
  seen: Set<string>;
  /** Scripts that are emitted as files of their own: the source file, by its content. */
  assets: Map<string, string>;
  /** An earlier plugin may have loaded files, and the metafile will tell. */
  mayMissFiles: boolean;
  /** We stood back from loading, and guard the bundle instead. */
  isUnguarded: boolean;
}

/** Gives what to call once all other plugins are set up, and may have asked for the metafile. */
export function finishWith(esbuild: PluginBuild, build: Build, loaded: Loaded): () => void {
  const options = optionsOf(esbuild);
  let keepsMetafile = false;
  let isPrinted = false;

  esbuild.onEnd(async (result: Finished): Promise<OnEndResult> => {
    const { metafile } = result;
    if (!keepsMetafile && !isBun(esbuild)) result.metafile = undefined;
    const written = { ...options, write: !isPrinted && options.write !== false };
    const outputs = await outputsOf(result, metafile, written, build.root);
    guardOutputs(outputs, build, loaded);
    if (isPrinted) printBundle(result);
    build.printDebug();
    const warnings =
      loaded.mayMissFiles && metafile ? warnOfMissed(metafile, loaded.seen, build) : [];

    const inputsOf = (output: string): string[] =>
      metafile ? inputsIn(metafile, output, esbuild, build) : [...loaded.seen];
    const failure = await summarize(esbuild, build, () => shippedAmong(outputs, inputsOf));
    return { warnings, errors: failure ? [{ text: failure }] : [] };
  });

  return () => {
    // Only the metafile tells which files were written, and what went into them.
    keepsMetafile = Boolean(options.metafile) || loaded.isUnguarded;
    if (!options.metafile) lend(esbuild, "metafile", true);
    // With nowhere to write, esbuild prints the bundle before any plugin has seen it.
    isPrinted = !isBun(esbuild) && options.write !== false && !options.outfile && !options.outdir;
    if (isPrinted) lend(esbuild, "write", false);
  };
}

/** Guards the scripts that are copies of a file, and the bundles whose modules we were not shown. */
function guardOutputs(outputs: OutputFile[], build: Build, { assets, isUnguarded }: Loaded): void {
  for (const script of outputs.filter(({ filename }) => isScript(filename))) {
    script.source = assets.size > 0 ? assets.get(script.bytes.toString("latin1")) : undefined;
    if (script.source) {
      const guarded = guardAsset(build, script.source, script.bytes);
      if (guarded) script.replace(guarded);
    } else if (isUnguarded) guardBundle(build, script, outputs);
  }
}

/** Does what esbuild would have done, had we not asked it for the bundle. */
function printBundle(result: Finished): void {
  for (const { text } of result.outputFiles ?? []) console.log(text.replace(/\n$/, ""));
  delete result.outputFiles;
}

/** Gives the text with which the build must fail, if any. */
async function summarize(
  esbuild: PluginBuild,
  build: Build,
  shipped: () => Shipped[]
): Promise<string | undefined> {
  const { logLevel, target } = optionsOf(esbuild);
  // esbuild gives a plugin no log, only its list of warnings.
  function log(summary: string): void {
    if (logLevel !== "silent" && logLevel !== "error") console.warn(`string-ponyfills: ${summary}`);
  }
  if (!isBun(esbuild))
    return build.summarize(shipped, log, { target: { value: target, advise: adviseTarget } });
  const failure = await build.summarize(shipped, log);
  if (failure) throw new StringPonyfillsError(failure);
  return undefined;
}

function shippedAmong(outputs: OutputFile[], inputsOf: (output: string) => string[]): Shipped[] {
  return outputs
    .filter(({ filename }) => SHIPPED_CODE.test(filename) || isScript(filename))
    .map(({ filename, bytes, source }) => ({
      filename,
      text: () => bytes.toString(),
      isAsset: Boolean(source),
      sources: () => (source ? [source] : inputsOf(filename)).map((file) => ({ filename: file }))
    }));
}

/** The files of which some code is in an output. */
function inputsIn(
  metafile: Metafile,
  output: string,
  esbuild: PluginBuild,
  build: Build
): string[] {
  // Bun names its outputs from the folder that it writes them to.
  const folders = isBun(esbuild) ? [".", optionsOf(esbuild).outdir ?? "."] : ["."];
  // What goes to the standard output has no path, and is the only output.
  const isOutput = (name: string): boolean =>
    output.endsWith(STDOUT) ||
    folders.some((folder) => path.resolve(build.root, folder, name) === output);
  const name = Object.keys(metafile.outputs).find(isOutput);
  const inputs = name === undefined ? {} : (metafile.outputs[name].inputs ?? {});
  return Object.entries(inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([input]) => fileOf(input, build));
}

function fileOf(input: string, { root }: Build): string {
  return path.resolve(root, withoutQuery(input.replace(NAMESPACE, "")));
}

function warnOfMissed({ inputs }: Metafile, seen: Set<string>, build: Build): { text: string }[] {
  const missed = Object.keys(inputs).filter((name) => {
    const file = fileOf(name, build);
    if (seen.has(file) || !CODE.test(file) || !isFile(file)) return false;
    return (
      passesFilter(build.settingsFor(file).filter, file) &&
      build.mayChange(readFileSync(file, "utf8"), file)
    );
  });
  const text = `Another plugin loaded ${missed.join(", ")}, so calls there are not guarded. List string-ponyfills first.`;
  return missed.length > 0 ? [{ text }] : [];
}
