// The end of a build: the scripts that were emitted as assets, and the summary of what may fail.
import path from "node:path";
import type { SyntaxTarget } from "../../config/syntax-target.js";
import type { Shipped, Source } from "../../pipeline/shipped.js";
import { guardAsset, SHIPPED_CODE, URL_SCRIPT } from "../common/url-scripts.js";
import { isGuardModule } from "./guard-modules.js";
import type { Context, RollupBuild } from "./host.js";

interface Chunk {
  type: "chunk";
  fileName: string;
  code: string;
  modules: Record<string, { code?: string | null }>;
}

interface Asset {
  type: "asset";
  fileName: string;
  name?: string;
  source: string | Uint8Array;
  originalFileNames?: string[];
}

export type OutputBundle = Record<string, Chunk | Asset>;

const originalOf = (asset: Asset, state: RollupBuild): string =>
  state.filenameOf(asset.originalFileNames?.[0] ?? asset.name ?? asset.fileName);

export function sourcesOf(output: Chunk | Asset, state: RollupBuild): Source[] {
  if (output.type === "asset")
    return state.workers.get(output.fileName) ?? [{ filename: originalOf(output, state) }];
  return Object.entries(output.modules)
    .filter(([id]) => !isGuardModule(id))
    .map(([id, module]) => ({
      filename: state.filenameOf(id),
      compiled: () => module.code ?? ""
    }));
}

export function shippedIn(
  bundle: OutputBundle,
  { dir, file }: { dir?: string; file?: string },
  state: RollupBuild
): Shipped[] {
  const folder = dir ?? (file ? path.dirname(file) : "dist");
  const isCode = (one: Chunk | Asset): boolean =>
    one.type === "chunk" || SHIPPED_CODE.test(one.fileName);
  return Object.values(bundle)
    .filter(isCode)
    .map((output) => ({
      filename: path.resolve(state.build.root, folder, output.fileName),
      text: () => (output.type === "chunk" ? output.code : Buffer.from(output.source).toString()),
      isAsset: output.type === "asset" && !state.workers.has(output.fileName),
      sources: () => sourcesOf(output, state)
    }));
}

export function guardEmittedScripts(
  state: RollupBuild,
  bundle: OutputBundle,
  isWanted: (asset: Asset) => boolean = () => true
): void {
  for (const asset of Object.values(bundle))
    if (asset.type === "asset" && URL_SCRIPT.test(asset.fileName) && isWanted(asset))
      asset.source =
        guardAsset(state.build, originalOf(asset, state), asset.source) ?? asset.source;
}

/** The hooks with which Rollup and Rolldown end a build. What is in `logged` was said for another output. */
export function finishingHooks(
  state: RollupBuild,
  logged: Set<string>,
  target?: SyntaxTarget
): object {
  async function handler(this: Context, output: object, bundle: OutputBundle): Promise<void> {
    guardEmittedScripts(state, bundle);
    const log = (summary: string): void => {
      if (logged.has(summary)) return;
      logged.add(summary);
      if (this.info) this.info(summary);
      else console.warn(`string-ponyfills: ${summary}`);
    };
    const failure = await state.build.summarize(() => shippedIn(bundle, output, state), log, {
      target
    });
    if (failure) this.error(failure);
  }
  return { buildEnd: () => state.build.printDebug(), generateBundle: { order: "post", handler } };
}
