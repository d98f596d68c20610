import type * as Swc from "@swc/core";
import path from "node:path";
import type { Options } from "../config/options.js";
import { findSwcrc } from "../config/targets/swc-targets.js";
import { validateOptions } from "../config/validate-options.js";
import { usableAttachedMap } from "../emit/maps/attached-map.js";
import { Build } from "./common/build.js";
import { loadPeer } from "./common/peers.js";
import { describeFile } from "./swc-family/describe-file.js";

export { type PluginEntry, swcPlugin } from "./swc-family/plugin-entry.js";

const swc = (): typeof Swc => loadPeer<typeof Swc>("@swc/core", "swc");

/** `transformSync` of `@swc/core`, after the rewrite. */
export function transformSync(
  code: string,
  swcOptions: Swc.Options = {},
  options?: Options
): Swc.Output {
  return swc().transformSync(...rewrite(code, swcOptions, options));
}

/** `transform` of `@swc/core`, after the rewrite. */
export async function transform(
  code: string,
  swcOptions: Swc.Options = {},
  options?: Options
): Promise<Swc.Output> {
  return swc().transform(...rewrite(code, swcOptions, options));
}

/** SWC's own `plugin` option would drop every comment, so the text is rewritten first. */
function rewrite(
  code: string,
  swcOptions: Swc.Options,
  options: Options = {}
): [string, Swc.Options] {
  const {
    cwd = ".",
    root = ".",
    filename: given = "unknown.js",
    inputSourceMap = true
  } = swcOptions;
  validateOptions(options);
  const filename = path.resolve(cwd, given);
  const { facts, targets } = describeFile(filename, swcOptions, swcrcFor(filename, swcOptions));
  const build = new Build(options, { root: path.resolve(cwd, root), targets });
  const output = build.rewrite(
    { code, filename, shownAs: swcOptions.sourceFileName ?? given, ...facts },
    {
      sourceMaps: swcOptions.sourceMaps !== false,
      inputSourceMap:
        inputSourceMap === true ? usableAttachedMap(code, filename) : inputSourceMap || undefined
    }
  );
  if (!output) return [code, swcOptions];
  return [
    output.code,
    { ...swcOptions, inputSourceMap: output.map ? JSON.stringify(output.map) : false }
  ];
}

function swcrcFor(
  file: string,
  { cwd = ".", configFile, filename, swcrc }: Swc.Options
): string | undefined {
  if (typeof configFile === "string") return path.resolve(cwd, configFile);
  return filename && swcrc !== false ? findSwcrc(path.dirname(file)) : undefined;
}
