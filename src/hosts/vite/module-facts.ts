import type { ResolvedConfig } from "vite";
import type { ModuleFacts } from "../../config/module-facts.js";
import { isInside } from "../../util/paths.js";
import { asSource, constantsIn } from "../common/constants.js";
import type { OutputShape } from "../rollup-family/host.js";

export function viteFacts(
  config: ResolvedConfig,
  usesRolldown: boolean
): (id: string, filename: string) => ModuleFacts {
  const nodeEnv = config.isProduction ? "production" : "development";
  const constants = constantsIn({
    "import.meta.env": asSource(config.env),
    ...(!config.build.lib && {
      "process.env.NODE_ENV": JSON.stringify(nodeEnv),
      "globalThis.process.env": JSON.stringify({ NODE_ENV: nodeEnv })
    }),
    ...config.define
  });
  const countsBranches = config.mode === "test";
  const keepsNames = !usesRolldown && config.esbuild !== false && config.esbuild?.keepNames;

  return (id, filename) => {
    if (config.command === "build") {
      // Before Rolldown, only dependencies are converted from CommonJS.
      const converts = usesRolldown || /[\\/]node_modules[\\/]/.test(filename);
      return { constants, keepsNames, loads: converts ? "if-module-commonjs-or-umd" : "if-module" };
    }
    return {
      // Pre-bundled dependencies were rewritten as they were bundled.
      isCode: !isInside(config.cacheDir, filename),
      sourceType: "module",
      // The dev server cannot tell a module from a `<script src>` or an `importScripts`.
      loads: /[?&]worker_file&type=classic/.test(id) ? "never" : "if-module",
      countsBranches,
      keepsNames
    };
  };
}

export function viteOutputs({ command, build }: ResolvedConfig): OutputShape[] | undefined {
  if (command !== "build") return undefined;
  const formats: string[] = (build.lib && build.lib.formats) || [];
  return [build.rollupOptions.output ?? [], formats.map((format) => ({ format }))].flat();
}
