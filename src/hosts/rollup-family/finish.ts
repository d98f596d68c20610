// The end of a build: which modules were shipped, and the summary of what may fail in them.
import type { Shipped } from "../../report/summary.js";
import { once } from "../../util/once.js";
import { guardAsset, URL_SCRIPT } from "../common/url-scripts.js";
import type { Context, RollupBuild } from "./host.js";

interface Chunk {
  type: "chunk";
  code: string;
  moduleIds?: string[];
  modules: Record<string, { code?: string | null } | undefined>;
}

interface Asset {
  type: "asset";
  fileName: string;
  name?: string;
  source: string | Uint8Array;
  originalFileNames?: string[];
}

export type OutputBundle = Record<string, Chunk | Asset>;

const chunksIn = (bundle: OutputBundle): Chunk[] =>
  Object.values(bundle).filter((one) => one.type === "chunk");

export const chunkTexts = (bundle: OutputBundle): string[] =>
  chunksIn(bundle).map(({ code }) => code);

/** Those with something to say, and those of core-js, which may answer it. */
export async function shippedIn(bundle: OutputBundle, state: RollupBuild): Promise<Shipped[]> {
  await state.readNotes();
  return chunksIn(bundle).flatMap((chunk) => {
    const modules = once(() => chunk.modules);
    return (chunk.moduleIds ?? Object.keys(modules())).flatMap((id) => {
      const notes = state.modules.get(id)?.notes;
      if (!notes && !id.includes("core-js")) return [];
      return { filename: state.filenameOf(id), notes, code: () => modules()[id]?.code };
    });
  });
}

/** Logs the summary, or fails the build with it, once for a build with several outputs. */
export async function reportUnserved(
  state: RollupBuild,
  context: Context,
  bundle: OutputBundle,
  log: (summary: string) => void,
  copied: () => Shipped[] = () => []
): Promise<void> {
  const { build } = state;
  if (!build.naming || state.isSummarized) return;
  state.isSummarized = true;
  const modules = [...(await shippedIn(bundle, state)), ...state.apart.values(), ...copied()];
  const summary = build.summarize(modules, () => chunkTexts(bundle));
  if (summary && build.options.unserved === "error") context.error(summary);
  else if (summary) log(summary);
}

export function guardEmittedScripts(
  state: RollupBuild,
  bundle: OutputBundle,
  isWanted: (asset: Asset) => boolean = () => true
): void {
  for (const asset of Object.values(bundle)) {
    if (asset.type !== "asset" || !URL_SCRIPT.test(asset.fileName) || !isWanted(asset)) continue;
    const filename = state.filenameOf(asset.originalFileNames?.[0] ?? asset.name ?? asset.fileName);
    const { bytes, shipped } = guardAsset(state.build, filename, asset.source);
    if (bytes) asset.source = bytes;
    state.apart.set(filename, shipped);
  }
}

/** The hooks with which Rollup and Rolldown end a build of their own. */
export function finishingHooks(state: RollupBuild): object {
  function handler(this: Context, _: unknown, bundle: OutputBundle): Promise<void> {
    guardEmittedScripts(state, bundle);
    return reportUnserved(state, this, bundle, (summary) =>
      this.info ? this.info(summary) : console.warn(`string-ponyfills: ${summary}`)
    );
  }
  return { buildEnd: () => state.build.printDebug(), generateBundle: { order: "post", handler } };
}
