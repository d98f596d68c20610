import { stampOf } from "../targets/browserslist-config.js";
import { keyOf } from "./key-of.js";
import type { Options } from "./options.js";
import { resolveSettings, type Settings } from "./settings.js";

const MOST_REMEMBERED = 64;
const remembered = new Map<string, { settings: Settings; stamp: string }>();

/** `resolveSettings`, cheap enough to call for each file: it redoes only what a change outdated. */
export function currentSettings(options: Options, root: string): Settings {
  const key = `${root}\0${keyOf(options)}`;
  const known = remembered.get(key);
  if (known && known.stamp === stampOf(known.settings.configFiles)) return known.settings;

  const settings = resolveSettings(options, root);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(key, { settings, stamp: stampOf(settings.configFiles) });
  return settings;
}
