import { parse } from "node:querystring";
import type { LoaderContext } from "webpack";
import { keyOf } from "../../config/key-of.js";
import type { Constants } from "../../config/module-facts.js";
import type { Options } from "../../config/options.js";
import { withPackageOptions } from "../../config/package-options.js";
import { validateOptions } from "../../config/validate-options.js";
import { DebugReport } from "../../report/debug-report.js";
import { Build, filterForAnyTargets } from "../common/build.js";
import { configOf, definedIn } from "./module-facts.js";
import { fromPlain, isPlainOptions, type PlainOptions } from "./plain-options.js";
import { webpackTargets } from "./targets.js";

export type Context = LoaderContext<Options | PlainOptions>;

/** What the loader keeps from one module to the next. */
export interface LoaderState {
  build: Build;
  constants: Constants;
  isLate: boolean;
  guardsFiles: boolean;
  mayHaveSite: RegExp;
}

/** For each compilation, by the loader's options. */
const states = new WeakMap<object, Map<unknown, LoaderState>>();
/** For each compiler, the `debug` summary that is due when it is done. */
const reports = new WeakMap<object, DebugReport>();

export function stateFor(context: Context): LoaderState {
  const given = optionsOf(context);
  // Without a real compilation, nothing shows where a build ends, so nothing is kept.
  const compilation = context._compilation?.hooks ? context._compilation : undefined;
  if (!compilation) return createState(context, given);
  const known = states.get(compilation) ?? new Map<unknown, LoaderState>();
  states.set(compilation, known);
  const key = isPlainOptions(given) ? given : keyOf(given);
  if (!known.has(key)) known.set(key, createState(context, given));
  return known.get(key) as LoaderState;
}

function optionsOf(context: Context): Options | PlainOptions {
  // webpack 4 has only `query`.
  if (context.getOptions) return context.getOptions();
  const { query } = context;
  if (typeof query !== "string") return query;
  return (
    query.startsWith("?{") ? JSON.parse(query.slice(1)) : { ...parse(query.slice(1)) }
  ) as Options;
}

function createState(context: Context, given: Options | PlainOptions): LoaderState {
  const plain = isPlainOptions(given) ? given : undefined;
  const passed = plain ? fromPlain(plain) : (given as Options);
  validateOptions(passed);
  const root = context.rootContext ?? process.cwd();
  const { options } = withPackageOptions(passed, root);
  const report = options.debug ? reportFor(context) : undefined;
  const config = configOf(context);
  const targets =
    plain?.targets ?? webpackTargets(config ?? { target: context.target }, root, "the bundler");
  const build = new Build(passed, { root, targets, report });
  if (report && !plain?.isLate) report.addTargets(build.settingsFor());
  return {
    build,
    constants: definedIn(config),
    isLate: plain?.isLate ?? false,
    guardsFiles: plain?.guardsFiles ?? false,
    mayHaveSite: filterForAnyTargets(options)
  };
}

/** Turbopack and worker pools give a loader no compiler, and so no end of the build. */
function reportFor({ _compiler }: Context): DebugReport | undefined {
  const compiler = _compiler?.root ?? _compiler;
  if (!compiler?.hooks) return undefined;
  if (!reports.has(compiler)) {
    const report = new DebugReport();
    reports.set(compiler, report);
    compiler.hooks.done.tap("string-ponyfills", () => report.flush());
  }
  return reports.get(compiler);
}
