// Babel hides a preset's options from plugins. They can be read again from the config files, but
// not where they were passed by a program or by another preset. There only the transforms that
// preset-env turned on show how old its targets are.
import type { ConfigItem, TransformOptions } from "@babel/core";
import type { BabelAPI } from "@babel/helper-plugin-utils";
import { compareVersions } from "../../catalogue/compare-versions.js";
import { transformLadder } from "../../config/targets/babel-data.generated.js";
import { statedInPresets } from "../../config/targets/babel-targets.js";
import type { HostTargets, StatedTargets } from "../../config/targets/host-targets.js";
import { type FullApi, type LowestVersions, lowestVersionsOf } from "./top-level-targets.js";

const FROM_PRESET_ENV =
  /preset-env|^transform-(regexp-modifiers|duplicate-named-capturing-groups-regex|unicode-sets-regex)$/;
const MAIN_ENGINES = ["chrome", "firefox", "safari", "ios", "node", "ie"];

export const pluginKeysOf = (file: TransformOptions): string[] =>
  (file.plugins ?? []).map((plugin) => (plugin as { key?: string }).key ?? "");

export function presetEnvTargets(
  api: BabelAPI,
  file: TransformOptions,
  topLevel: LowestVersions
): Pick<HostTargets, "stated" | "unreadable"> {
  const keys = pluginKeysOf(file);
  if (keys.length < 2) return {};
  const isInUse = keys.some((key) => FROM_PRESET_ENV.test(key));
  const turnedOn = countTransformsWhere(([name]) => keys.includes(name));

  const stated = statedInFiles(api, file);
  const explains = ({ targets }: StatedTargets): boolean =>
    targets ? countTransformsFor(lowestVersionsOf(api, targets) ?? {}) === turnedOn : isInUse;
  if (stated.some(explains)) return { stated };
  if (!isInUse || turnedOn === countTransformsFor(topLevel))
    return { stated: isInUse ? stated : [] };

  const [, floor] = transformLadder[turnedOn] ?? [];
  const engines = floor
    ? MAIN_ENGINES.flatMap((name) => (floor[name] ? name + floor[name] : []))
    : ["ie8"];
  return {
    stated: [...stated, { from: "the transforms that preset-env has turned on", engines }],
    unreadable:
      stated.length > 0 ? [] : ["preset-env's targets, as they are in no Babel config file"]
  };
}

function countTransformsWhere(
  isOn: (transform: (typeof transformLadder)[number]) => boolean
): number {
  const first = transformLadder.findIndex((transform) => !isOn(transform));
  return first < 0 ? transformLadder.length : first;
}

/** With no targets at all, preset-env turns everything on. */
function countTransformsFor(targets: LowestVersions): number {
  const engines = Object.entries(targets);
  return countTransformsWhere(
    ([, native]) =>
      engines.length === 0 ||
      engines.some(([name, version]) => {
        const first = native[name] ?? (name === "android" ? native.chrome : undefined);
        return !first || compareVersions(version, first) < 0;
      })
  );
}

function statedInFiles(
  api: BabelAPI,
  { cwd, root, envName, filename, caller }: TransformOptions
): StatedTargets[] {
  try {
    const config = (api as FullApi).loadPartialConfigSync({ cwd, root, envName, filename, caller });
    const presets = (config?.options.presets ?? []) as ConfigItem[];
    return statedInPresets(
      presets.map(({ file, options }) => ({ name: file?.resolved ?? "", options: options || {} }))
    );
  } catch {
    // Such as a config that loads only asynchronously.
    return [];
  }
}
