import type * as Swc from "@swc/core";
import path from "node:path";
import type { Options } from "../options/options.js";
import { readAttachedMap } from "../text/maps/attached-map.js";
import type { Lang } from "../sites/module-facts.js";
import { Build } from "./shared/build.js";
import { loadPeer } from "./shared/load-peer.js";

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
function rewrite(code: string, swcOptions: Swc.Options, options?: Options): [string, Swc.Options] {
  const {
    cwd = ".",
    root = ".",
    filename: given = "unknown.js",
    isModule,
    module,
    inputSourceMap = true
  } = swcOptions;
  const build = new Build(options);
  build.root = path.resolve(cwd, root);
  build.reportsAtOnce = true;

  const filename = path.resolve(cwd, given);
  const output = build.rewrite(
    {
      code,
      filename,
      shownAs: swcOptions.sourceFileName ?? given,
      lang: langOf(swcOptions),
      sourceType: isModule === false || isModule === "commonjs" ? "script" : undefined,
      becomesCommonJs: module?.type === "commonjs"
    },
    {
      sourceMaps: swcOptions.sourceMaps !== false,
      inputSourceMap:
        inputSourceMap === true
          ? readAttachedMap(code, filename)?.json
          : inputSourceMap || undefined
    }
  );
  if (!output) return [code, swcOptions];
  return [
    output.code,
    { ...swcOptions, inputSourceMap: output.map ? JSON.stringify(output.map) : false }
  ];
}

function langOf({ jsc }: Swc.Options): Lang | undefined {
  if (jsc?.parser?.syntax !== "typescript") return undefined;
  return jsc.parser.tsx ? "tsx" : "ts";
}
