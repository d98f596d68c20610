import { configFilesIn } from "../config/targets/browserslist-config.js";
import { ownFoldersAbove } from "../config/targets/choose-targets.js";
import type { SourceMapInput } from "../emit/maps/source-map.js";
import type { Output } from "../emit/text/apply-edits.js";
import { canResolveGuards } from "../plan/prelude/can-resolve-guards.js";
import { isFile } from "../util/paths.js";
import { describeRefusal } from "./common/build.js";
import { type Context, stateFor } from "./webpack-family/loader-state.js";
import { isCode, moduleFactsOf } from "./webpack-family/module-facts.js";

/** A loader for webpack, Rspack and Turbopack. List it last, so that it runs first. */
function loader(
  this: Context,
  content: Buffer | string,
  map?: SourceMapInput,
  meta?: object
): void {
  let output: Output | undefined;
  try {
    output = isCode(this) ? rewrite(this, content.toString(), map) : undefined;
  } catch (error) {
    return this.callback(error as Error);
  }
  type Passed = Parameters<Context["callback"]>;
  if (output) this.callback(null, output.code, (output.map ?? undefined) as Passed[2]);
  else this.callback(null, content, map as Passed[2], meta as Passed[3]);
}

// As bytes, so that what is not code passes through unharmed.
export default Object.assign(loader, { raw: true });

function rewrite(context: Context, code: string, map?: SourceMapInput): Output | undefined {
  const { build, constants, isLate } = stateFor(context);
  // No text has a zero byte and a replacement character both.
  if (!build.mayHaveSite.test(code) || (code.includes("\0") && code.includes("\ufffd")))
    return undefined;

  const filename = context.resourcePath;
  const { configFiles } = build.settingsFor(filename);
  const nearer = configFiles.length > 0 ? ownFoldersAbove(filename, build.root) : [];
  for (const file of [...configFiles, ...nearer.flatMap(configFilesIn)]) {
    if (isFile(file)) context.addDependency(file);
    else context.addMissingDependency?.(file);
  }
  // A module from the cache would be missing from the summary.
  if (build.options.debug) context.cacheable(false);

  const facts = { ...moduleFactsOf(context, constants), ...(isLate && { lang: "jsx" as const }) };
  return build.rewrite(
    { code, filename, ...facts, relativeGuards: !canResolveGuards(filename) },
    {
      sourceMaps: context.sourceMap !== false,
      inputSourceMap: map,
      query: context.resourceQuery,
      onRefusal(error) {
        // The loader before ours may have left a template or a style as it was.
        const isOtherText =
          error.position && /[?&]type=(style|template|custom)/.test(context.resourceQuery);
        if (!isOtherText)
          context.emitWarning(new Error(`string-ponyfills: ${describeRefusal(error)}`));
      }
    }
  );
}
