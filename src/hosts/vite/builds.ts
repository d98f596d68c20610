import path from "node:path";
import type { ResolvedConfig } from "vite";
import type { Options } from "../../config/options.js";
import { memoize } from "../../util/memoize.js";
import { Build } from "../common/build.js";
import { RollupBuild } from "../rollup-family/host.js";
import { viteFacts, viteOutputs } from "./module-facts.js";
import { buildOptionsOf, environmentsOf, viteTargets, type Written } from "./targets.js";
import { isInside } from "../../util/paths.js";
import { type PinFinder, pinFinder } from "../../finish/pinned-scripts.js";

/** The builds of one resolved config, one for each environment. */
export class ViteBuilds {
  readonly pinOf: PinFinder;

  constructor(
    private readonly options: Options,
    readonly config: ResolvedConfig,
    readonly usesRolldown: boolean,
    private readonly written?: Written,
    private readonly root: string = path.resolve(config.root)
  ) {
    const outDir = path.resolve(config.root, config.build.outDir);
    const isEmptied = config.build.emptyOutDir !== false && !isInside(outDir, root);
    this.pinOf = pinFinder({ root, staleOutput: isEmptied ? outDir : undefined });
  }

  /** Before Vite 6 there are no environments, and a hook may be told only whether it is for a server. */
  names(): string[] {
    return Object.keys(environmentsOf(this.config) ?? { [this.nameFor()]: true });
  }

  nameFor(isServer: boolean = Boolean(this.config.build.ssr)): string {
    return isServer ? "ssr" : "client";
  }

  readonly of: (name: string) => RollupBuild = memoize((name) => {
    const { config } = this;
    const build = new Build(this.options, {
      root: this.root,
      targets: viteTargets(config, name, this.written),
      hasEnd: config.command === "build",
      sourceMaps: writesMaps(config, name)
    });
    return new RollupBuild(build, viteFacts(config, this.usesRolldown), viteOutputs(config));
  });
}

function writesMaps(config: ResolvedConfig, name: string): boolean {
  const { sourcemap, rollupOptions } = buildOptionsOf(config, name);
  const outputs = [rollupOptions.output ?? [], config.worker.rollupOptions?.output ?? []].flat();
  return config.command !== "build" || Boolean(sourcemap) || outputs.some((one) => one.sourcemap);
}
