import { keyOf } from "./key-of.js";
import type { Options } from "./options.js";
import { withPackageOptions } from "./package-options.js";
import { resolveSettings, type Settings } from "./settings.js";
import { stampOf } from "./targets/browserslist-config.js";
import { isSet, nearerConfigFolder } from "./targets/choose-targets.js";
import type { HostTargets } from "./targets/host-targets.js";

/** Past this many, all are forgotten, and each is worked out again when it is next asked for. */
const MOST_REMEMBERED = 64;
const remembered = new Map<string, { settings: Settings; stamp: string }>();

export const readsConfig = (options: Options): boolean =>
  !isSet(options.targets) && !options.ignoreBrowserslistConfig;

/**
 * The settings for a file, or without one for the root. It looks at the disk each time, and redoes
 * only what a change outdated.
 */
export function currentSettings(
  passed: Options,
  root: string,
  host: HostTargets = {},
  filename?: string
): Settings {
  const project = withPackageOptions(passed, root, host.packageFolder);
  const { options } = project;
  const nearer = filename && readsConfig(options) ? nearerConfigFolder(filename, root) : undefined;
  const key = [root, nearer, keyOf(options), project.origin, JSON.stringify(host)].join("\0");
  const known = remembered.get(key);
  if (known && known.stamp === stampOf(known.settings.configFiles)) return known.settings;

  const settings = resolveSettings(project, root, host, nearer);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(key, { settings, stamp: stampOf(settings.configFiles) });
  return settings;
}
