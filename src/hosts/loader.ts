import type { LoaderContext } from "webpack";
import type { Options } from "../options/options.js";
import { isFile } from "../paths.js";
import { DebugReport } from "../report/debug-report.js";
import { type SourceType, sourceTypeOfName } from "../sites/module-facts.js";
import type { Output } from "../text/edits/apply-edits.js";
import type { SourceMapInput } from "../text/maps/source-map.js";
import { Build } from "./shared/build.js";
import { canResolveGuards } from "../prelude/can-resolve-guards.js";
import { fromPlain, type PlainOptions } from "./shared/plain-options.js";

type Context = LoaderContext<Options | PlainOptions>;

/** For each compiler, the `debug` summary that is due when it is done. */
const reports = new WeakMap<object, DebugReport>();

/** A loader for webpack, Rspack and Turbopack. List it last, so that it runs first. */
export default function loader(
  this: Context,
  code: string,
  map?: SourceMapInput,
  meta?: object
): void {
  let output: Output | undefined;
  try {
    output = this._module?.type?.startsWith("asset") ? undefined : rewrite(this, code, map);
  } catch (error) {
    return this.callback(error as Error);
  }
  type Passed = Parameters<Context["callback"]>;
  if (output) this.callback(null, output.code, output.map as Passed[2]);
  else this.callback(null, code, map as Passed[2], meta as Passed[3]);
}

function rewrite(context: Context, code: string, map?: SourceMapInput): Output | undefined {
  const build = buildFor(context);
  const { settings } = build;
  for (const file of settings.configFiles) {
    if (isFile(file)) context.addDependency(file);
    else context.addMissingDependency(file);
  }
  // A module from the cache would be missing from the summary.
  if (build.options.debug) context.cacheable(false);

  const filename = context.resourcePath;
  const file = {
    code,
    filename,
    sourceType: sourceTypeOf(context),
    relativeGuards: !canResolveGuards(filename)
  };
  const maps = { sourceMaps: context.sourceMap !== false, inputSourceMap: map };
  return build.rewrite(file, maps, settings);
}

function buildFor(context: Context): Build {
  const options = fromPlain(context.getOptions());
  const report = options.debug ? reportFor(context) : undefined;
  const build = new Build(options, report);
  build.root = context.rootContext ?? build.root;
  build.reportsAtOnce = !report;
  return build;
}

/** Turbopack and worker pools give a loader no compiler, and so no end of the build. */
function reportFor({ _compiler }: Context): DebugReport | undefined {
  const compiler = _compiler?.root;
  if (!compiler?.hooks) return undefined;
  if (!reports.has(compiler)) {
    const report = new DebugReport();
    reports.set(compiler, report);
    compiler.hooks.done.tap("string-ponyfills", () => report.flush());
  }
  return reports.get(compiler);
}

/** Where both would work, `require` is the safer: `import` would make a sloppy script strict. */
function sourceTypeOf({ _module, resourcePath }: Context): SourceType | undefined {
  if (_module?.type === "javascript/esm") return "module";
  if (!_module?.type?.startsWith("javascript/")) return undefined;
  return sourceTypeOfName(resourcePath) ?? "script";
}
