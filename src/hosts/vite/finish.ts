// The summary of a Vite build. It waits for the last output, and so is given once for all formats.
import path from "node:path";
import type { ResolvedConfig } from "vite";
import type { Shipped } from "../../pipeline/shipped.js";
import type { Website } from "../frameworks/website.js";
import { type OutputBundle, shippedIn } from "../rollup-family/finish.js";
import type { BuildFinder, Context, RollupBuild } from "../rollup-family/host.js";
import type { ViteBuilds } from "./builds.js";
import { publicScripts } from "./public-scripts.js";
import { buildOptionsOf, syntaxTargetOf } from "./targets.js";

/** Vite's default for a library is two formats. */
const DEFAULT_FORMAT_COUNT = 2;

/** The environment in which Astro builds the pages that it writes ahead. */
const FOR_PRERENDERING = "prerender";

export function finishingHooks(
  buildOf: BuildFinder,
  buildsIn: (context: Context) => ViteBuilds,
  currentWebsite: () => Website | undefined
): { early: object; late: object } {
  /** Under a framework, the files as the bundler made them. Astro moves small ones into its pages. */
  const made = new Map<RollupBuild, Shipped[]>();
  /** The files of each output that no summary has covered yet. */
  const waiting = new Map<RollupBuild, Shipped[][]>();

  async function summarize(context: Context): Promise<void> {
    const state = buildOf(context);
    const builds = buildsIn(context);
    const outputs = waiting.get(state);
    if (!outputs) return;
    waiting.delete(state);
    const { config } = builds;
    const failure = await state.build.summarize(
      () => [...outputs.flat(), ...publicScripts(config, state.build)],
      (summary) => config.logger.info(`string-ponyfills: ${summary}`),
      { target: syntaxTargetOf(builds, context.environment?.name) }
    );
    if (failure) context.error(failure);
  }

  async function generateBundle(
    this: Context,
    output: { dir?: string },
    bundle: OutputBundle
  ): Promise<void> {
    const state = buildOf(this);
    const builds = buildsIn(this);
    const name = this.environment?.name;
    const shipped = shippedIn(bundle, output, state);
    const website = currentWebsite();
    const modules = website ? shipped.flatMap((one) => one.sources()) : [];
    website?.noteModules(
      modules.map(({ filename }) => filename),
      name !== FOR_PRERENDERING
    );
    if (website?.speaksFor(state.build)) {
      const outDir = path.resolve(state.build.root, output.dir ?? "dist");
      const kept = new Set(shipped.map(({ filename }) => filename));
      website.inlined.push(
        ...(made.get(state) ?? []).filter(({ filename }) => !kept.has(filename))
      );
      return website.add(state.build, () => shipped, outDir, syntaxTargetOf(builds, name));
    }
    const outputs = [...(waiting.get(state) ?? []), shipped];
    waiting.set(state, outputs);
    if (outputs.length >= countOutputs(builds.config, name)) await summarize(this);
  }

  function noteFiles(this: Context, output: { dir?: string }, bundle: OutputBundle): void {
    const state = currentWebsite() && buildOf(this);
    if (state && !state.build.facts.targets?.isServer)
      made.set(state, shippedIn(bundle, output, state));
  }

  return {
    early: { generateBundle: noteFiles },
    late: {
      generateBundle: { order: "post", handler: generateBundle },
      // In case a plugin has taken an output away.
      closeBundle(this: Context) {
        return summarize(this);
      }
    }
  };
}

function countOutputs(config: ResolvedConfig, name = "client"): number {
  const { lib, rollupOptions } = buildOptionsOf(config, name);
  if (Array.isArray(rollupOptions.output)) return rollupOptions.output.length;
  return lib ? (lib.formats?.length ?? DEFAULT_FORMAT_COUNT) : 1;
}
