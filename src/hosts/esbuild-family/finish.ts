// The end of a build: what an earlier plugin kept from us, and the summary of what may fail.
import type { BuildOptions, BuildResult, Metafile, OnEndResult, PluginBuild } from "esbuild";
import { readFileSync } from "node:fs";
import path from "node:path";
import { passesFilter } from "../../config/file-filter.js";
import type { Shipped } from "../../report/summary.js";
import { StringPonyfillsError } from "../../util/error.js";
import { isFile } from "../../util/paths.js";
import type { Build } from "../common/build.js";
import { optionsOf } from "./later-plugins.js";

const CODE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|mdx)$/i;

/** By file: every one that we were shown, and what it adds to the summary. */
export type Seen = Map<string, Shipped | undefined>;

/** Bun's outputs are blobs, which hold their text even when it was written. */
type Finished = BuildResult & { outputs?: (Blob & { path: string })[] };

export function finishWith(
  esbuild: PluginBuild,
  build: Build,
  seen: Seen,
  hasEarlier: boolean
): void {
  const options = optionsOf(esbuild) as BuildOptions;
  const isBun = "config" in esbuild;
  const wasAskedFor = options.metafile;
  if (hasEarlier || build.naming) options.metafile ||= true;
  const fileOf = (name: string): string =>
    path.resolve(build.root, name.replace(/^[\w-]{2,}:/, "").replace(/\?.*/, ""));

  esbuild.onEnd(async (result: Finished): Promise<OnEndResult> => {
    const { metafile } = result;
    if (!wasAskedFor && !isBun) result.metafile = undefined;
    build.printDebug();
    const warnings =
      hasEarlier && metafile ? warnOfMissed(Object.keys(metafile.inputs), fileOf, seen, build) : [];
    if (!build.naming || (!metafile && !result.outputs) || ![...seen.values()].some(Boolean))
      return { warnings };

    const files = metafile ? shippedBy(metafile).map(fileOf) : [...seen.keys()];
    const modules = [...new Set(files)].map((filename) => seen.get(filename) ?? { filename });
    const scripts = await scriptsOf(result, metafile, build.root);
    const summary = build.summarize(modules, () => scripts);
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
}

const shippedBy = ({ outputs }: Metafile): string[] =>
  Object.values(outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((name) => inputs[name].bytesInOutput > 0)
  );

async function scriptsOf(
  { outputs, outputFiles }: Finished,
  metafile: Metafile | undefined,
  root: string
): Promise<string[]> {
  const isScript = ({ path: file }: { path: string }): boolean => !/\.(map|css)$/.test(file);
  if (outputs) return Promise.all(outputs.filter(isScript).map((output) => output.text()));
  if (outputFiles) return outputFiles.filter(isScript).map(({ text }) => text);
  return Object.keys(metafile?.outputs ?? {})
    .map((name) => ({ path: path.resolve(root, name) }))
    .filter((output) => isScript(output) && isFile(output.path))
    .map((output) => readFileSync(output.path, "utf8"));
}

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
