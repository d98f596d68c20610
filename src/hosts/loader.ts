import { readsConfig } from "../config/current-settings.js";
import { configFilesIn } from "../config/targets/browserslist-config.js";
import { ownFoldersAbove } from "../config/targets/choose-targets.js";
import type { SourceMapInput } from "../emit/maps/source-map.js";
import type { Output } from "../emit/text/apply-edits.js";
import { canResolveGuards } from "../plan/prelude/can-resolve-guards.js";
import { isFile } from "../util/paths.js";
import { type Build, describeRefusal } from "./common/build.js";
import { guardAsset } from "./common/url-scripts.js";
import { type Context, stateFor } from "./webpack-family/loader-state.js";
import { outputKindOf, moduleFactsOf } from "./webpack-family/module-facts.js";
import { becomesFile } from "./webpack-family/url-assets.js";

/** A loader for webpack, Rspack and Turbopack. List it last, so that it runs first. */
function loader(
  this: Context,
  content: Buffer | string,
  map?: SourceMapInput,
  meta?: object
): void {
  const callback = this.async();
  type Passed = Parameters<typeof callback>;
  rewriteResource(this, content, map).then((output) => {
    if (output) callback(null, output.code, (output.map ?? undefined) as Passed[2]);
    else callback(null, content, map as Passed[2], meta as Passed[3]);
  }, callback);
}

// As bytes, so that what is not code passes through unharmed.
export default Object.assign(loader, { raw: true });

async function rewriteResource(
  context: Context,
  content: Buffer | string,
  map?: SourceMapInput
): Promise<{ code: string | Buffer; map?: unknown } | undefined> {
  const outputKind = outputKindOf(context);
  if (outputKind === "bundled") return rewrite(context, content.toString(), map);
  return outputKind ? rewriteAsset(context, content) : undefined;
}

function rewriteAsset(context: Context, content: Buffer | string): { code: Buffer } | undefined {
  const { build, guardsFiles } = stateFor(context);
  if (guardsFiles && becomesFile(context, content.length)) return undefined;
  followSettings(context, build);
  const bytes = guardAsset(build, context.resourcePath, content);

  return bytes && { code: bytes };
}

/** Tells the cache what the result depends on. */
function followSettings(context: Context, build: Build): void {
  const filename = context.resourcePath;
  const { configFiles } = build.settingsFor(filename);
  const nearer = readsConfig(build.options) ? ownFoldersAbove(filename, build.root) : [];
  for (const file of [...configFiles, ...nearer.flatMap(configFilesIn)]) {
    if (isFile(file)) context.addDependency(file);
    else context.addMissingDependency?.(file);
  }
  // A module from the cache would be missing from the report.
  if (build.options.debug) context.cacheable(false);
}

async function rewrite(
  context: Context,
  code: string,
  map?: SourceMapInput
): Promise<Output | undefined> {
  const { build, constants, isLate, mayHaveSite } = stateFor(context);
  const filename = context.resourcePath;
  // No text has a zero byte and a replacement character both.
  if (code.includes("\0") && code.includes("\ufffd")) return undefined;
  const matters = build.mayChange(code, filename);
  // Under edited options, or an edited browserslist config, it may come to matter.
  for (const manifest of build.settingsFor().manifests) context.addDependency(manifest);
  if (matters || (readsConfig(build.options) && mayHaveSite.test(code)))
    followSettings(context, build);
  if (!matters) return undefined;

  const facts = { ...moduleFactsOf(context, constants), ...(isLate && { lang: "jsx" as const }) };
  return build.rewriteAsync(
    { code, filename, ...facts, relativeGuards: !canResolveGuards(filename) },
    {
      sourceMaps: context.sourceMap !== false,
      inputSourceMap: map,
      query: context.resourceQuery,
      onRefusal(error) {
        // The loader before ours may have left a template or a style as it was.
        const isOtherText =
          error.position && /[?&]type=(style|template|custom)/.test(context.resourceQuery);
        if (isOtherText) return;
        context.emitWarning(new Error(`string-ponyfills: ${describeRefusal(error)}`));
        // A machine with more memory may take the file.
        context.cacheable(false);
      }
    }
  );
}
