// Next tells a config when it has compiled, but writes its pages after that, and has no later hook.
// So the verdict waits for the process to end. Nothing can be awaited then, and a child gives it.
import type { NextConfig } from "next";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { keyOf } from "../../config/key-of.js";
import type { Options } from "../../config/options.js";
import { withPackageOptions } from "../../config/package-options.js";
import { entryOf } from "../../pipeline/isolation/system.js";
import type { Source } from "../../pipeline/shipped.js";
import { fromPlain } from "../webpack-family/plain-options.js";
import type { Website } from "./website.js";

export const FIRST_WITH_END_HOOK = "15.4.1";

/** What the child is sent. */
export interface NextBuild {
  /** The options that were passed. */
  json: string;
  projectDir: string;
  distDir: string;
  /** Set under `output: "export"`. */
  exportDir?: string;
  /** An adapter copies the export before the process ends. */
  hasAdapter: boolean;
  /** Under webpack, the modules of each chunk, and those of all builds. */
  chunks: [name: string, sources: Source[]][];
  modules: string[];
}

type Metadata = Pick<NextBuild, "projectDir" | "distDir">;

export function endHook(
  config: NextConfig,
  options: Options,
  website: Website
): { runAfterProductionCompile(metadata: Metadata): Promise<void> } {
  return {
    async runAfterProductionCompile(metadata) {
      await config.compiler?.runAfterProductionCompile?.(metadata);
      // For an export, Next takes a `distDir` of the user's as the folder to export to.
      const exported = config.distDir && config.distDir !== ".next" ? config.distDir : "out";
      const build: NextBuild = {
        ...metadata,
        json: keyOf(options),
        exportDir:
          config.output === "export" ? path.resolve(metadata.projectDir, exported) : undefined,
        hasAdapter: hasAdapter(config),
        chunks: [...website.chunks],
        modules: [...website.modules.keys()]
      };
      process.once("exit", (code) => {
        if (code === 0) giveVerdict(build);
      });
    }
  };
}

/** The setting was once among the experimental ones. */
const hasAdapter = (config: NextConfig): boolean =>
  [config, config.experimental ?? {}].some((part) => Reflect.get(part, "adapterPath")) ||
  Boolean(process.env.NEXT_ADAPTER_PATH);

/** The child's exit code when the verdict fails the build. Any other failure of its own must not. */
export const VERDICT_FAILS = 10;

function giveVerdict(build: NextBuild): void {
  const { status } = spawnSync(process.execPath, [entryOf("next-verdict")], {
    input: JSON.stringify(build),
    stdio: ["pipe", "inherit", "inherit"]
  });
  if (status === 0) return;
  if (status !== VERDICT_FAILS)
    console.error(
      'string-ponyfills: This build\'s files could not be read. Run "string-ponyfills check" on its output instead.'
    );
  const { unserved } = withPackageOptions(fromPlain(build), build.projectDir).options;
  if (unserved === "error") process.exitCode = 1;
}
