import type { Options as SwcOptions } from "@swc/core";
import path from "node:path";
import { currentSettings } from "../../config/current-settings.js";
import type { CompiledFilter } from "../../config/file-filter.js";
import type { Options } from "../../config/options.js";
import { isSet, NOTHING_STATED, sectionUnder } from "../../config/targets/choose-targets.js";
import type { StatedTargets } from "../../config/targets/host-targets.js";
import {
  findSwcrc,
  readSwcrc,
  statedInSwc,
  type SwcConfig
} from "../../config/targets/swc-targets.js";
import { validateOptions } from "../../config/validate-options.js";
import { canResolveGuards } from "../../plan/prelude/can-resolve-guards.js";
import { describeSource } from "../../report/describe-sources.js";
import { packageRoot } from "../../util/package-root.js";
import { withForwardSlashes } from "../../util/paths.js";

/** One item of `jsc.experimental.plugins`. */
export type PluginEntry = [name: string, options: Record<string, unknown>];

/**
 * The Wasm plugin's entry, with all that Wasm cannot see resolved here. `swcOptions` are those of
 * the same config, whose targets, module type and root then count.
 */
export function swcPlugin(passed: Options = {}, swcOptions: SwcOptions = {}): PluginEntry {
  validateOptions(passed);
  const root = path.resolve(swcOptions.cwd ?? ".", swcOptions.root ?? ".");
  const stated = [...statedInSwc(swcOptions as SwcConfig), ...statedOutOfSight(root)];
  const settings = currentSettings(passed, root, { stated });
  const { options } = settings;
  const { beyondStrings, include, exclude, normalize, helpers, arrays, extensions, debug } =
    options;
  const { ignoreBrowserslistConfig, rehearse } = options;
  // The plugin may yet find targets in a .swcrc, and falls back by itself.
  const sources = settings.sources.filter(({ from }) => from !== NOTHING_STATED);
  const isStated = sources.length === settings.sources.length;

  const $resolved = {
    root,
    browsers: settings.browsers.filter(({ edition }) => isStated || edition).map(({ id }) => id),
    sources: sources.map(describeSource),
    isFinal: isSet(options.targets),
    filter: {
      include: settings.filter.include && toPlainData(settings.filter.include),
      exclude: toPlainData(settings.filter.exclude)
    },
    extensionFiles: Object.fromEntries(
      [...settings.extensions].map(([name, { file }]) => [name, file])
    ),
    absolutePackage: settings.absolutePackage && withForwardSlashes(settings.absolutePackage),
    moduleType: swcOptions.module?.type
  };
  const { BROWSERSLIST_ENV, NODE_ENV } = process.env;
  const payload = {
    ...{ beyondStrings, include, exclude, normalize, helpers, arrays, extensions, debug },
    ignoreBrowserslistConfig,
    rehearse,
    browserslistEnv: sectionUnder(options) ?? (BROWSERSLIST_ENV || NODE_ENV || "production"),
    $resolved
  };
  // Turbopack refuses options that hold `undefined`.
  return [pluginName(), JSON.parse(JSON.stringify(payload)) as PluginEntry[1]];
}

/** The plugin itself reads a .swcrc only inside the process's folder. */
function statedOutOfSight(root: string): StatedTargets[] {
  const file = findSwcrc(root);
  if (!file || !path.relative(".", file).startsWith("..")) return [];
  return readSwcrc(file).flatMap((config) => statedInSwc(config, ".swcrc"));
}

function toPlainData({ plain, negated }: CompiledFilter["exclude"]): Record<string, string[][]> {
  const parts = ({ source, flags }: RegExp): string[] => [source, flags];
  return { plain: plain.map(parts), negated: negated.map(parts) };
}

/** SWC looks a name up from the process's folder, and Turbopack takes no absolute path. */
function pluginName(): string {
  if (canResolveGuards(path.resolve("index.js"))) return "string-ponyfills/swc-plugin";
  return path.join(packageRoot, "swc-plugin/string-ponyfills.wasm");
}
