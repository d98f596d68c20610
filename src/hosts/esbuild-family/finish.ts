// The end of a build: what an earlier plugin kept from us, and the summary of what may fail.
import type { BuildOptions, Metafile, OnEndResult, PluginBuild } from "esbuild";
import { readFileSync } from "node:fs";
import path from "node:path";
import { passesFilter } from "../../config/file-filter.js";
import type { Shipped } from "../../report/summary.js";
import { StringPonyfillsError } from "../../util/error.js";
import { isFile } from "../../util/paths.js";
import type { Build } from "../common/build.js";
import { guardAsset, URL_SCRIPT } from "../common/url-scripts.js";
import { optionsOf } from "./later-plugins.js";
import { type Finished, guardBundle, outputsOf } from "./outputs.js";

const CODE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|mdx)$/i;

/** By file: every one that we were shown, and what it adds to the summary. */
export type Seen = Map<string, Shipped | undefined>;

export interface Loaded {
  seen: Seen;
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
  const fileOf = (name: string): string =>
    path.resolve(build.root, name.replace(/^[\w-]{2,}:/, "").replace(/\?.*/, ""));

  esbuild.onEnd(async (result: Finished): Promise<OnEndResult> => {
    const { metafile } = result;
    if (!wasAskedFor && !isBun) result.metafile = undefined;
    const outputs = await outputsOf(result, metafile, options, build.root);
    const scripts = outputs.filter(({ filename }) => !/\.(map|css)$/.test(filename));
    for (const script of scripts.filter(({ filename }) => URL_SCRIPT.test(filename))) {
      const source = assets.size > 0 && assets.get(script.bytes.toString("latin1"));
      const guarded = source && guardAsset(build, source, script.bytes);
      if (guarded) seen.set(source, guarded.shipped);
      if (guarded && guarded.bytes) script.replace(guarded.bytes);
      else if (!source && isUnguarded) guardBundle(build, script, outputs);
    }
    build.printDebug();
    const warnings =
      hasEarlier && metafile ? warnOfMissed(Object.keys(metafile.inputs), fileOf, seen, build) : [];
    if (!build.naming || outputs.length === 0) return { warnings };

    const files = metafile ? shippedBy(metafile).map(fileOf) : [...seen.keys()];
    const modules = [...new Set(files)].map((filename) => seen.get(filename) ?? { filename });
    const summary = build.summarize(modules, () => scripts.map(({ bytes }) => bytes.toString()));
    if (!summary) return { warnings };
    if (build.options.unserved === "error") {
      if (isBun) throw new StringPonyfillsError(summary);
      return { warnings, errors: [{ text: summary }] };
    }
    // esbuild gives a plugin no log, only its list of warnings.
    if (options.logLevel !== "silent" && options.logLevel !== "error")
      console.warn(`string-ponyfills: ${summary}`);
    return { warnings };
  });

  return () => {
    // Only the metafile tells which files were written, and what went into them.
    wasAskedFor = options.metafile || isUnguarded;
    if (!options.metafile) lend(esbuild, "metafile", true);
  };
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

const shippedBy = ({ outputs }: Metafile): string[] =>
  Object.values(outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((name) => inputs[name].bytesInOutput > 0)
  );

function warnOfMissed(
  inputs: string[],
  fileOf: (name: string) => string,
  seen: Seen,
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
