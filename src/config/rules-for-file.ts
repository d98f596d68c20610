import type { Rules } from "../rules/types.js";
import { passesFilter } from "./file-filter.js";
import type { Settings } from "./settings.js";

/** The rules for a file, given by its absolute path; undefined if it is to be left alone. */
export function rulesForFile(settings: Settings, filename: string): Rules | undefined {
  const { rules, extensions, filter } = settings;
  if (rules.guards.size === 0 || !passesFilter(filter, filename)) return undefined;
  if (extensions.size === 0) return rules;
  // An extension's own module must not import itself.
  const guards = [...rules.guards].filter(([name]) => extensions.get(name)?.file !== filename);
  return guards.length === rules.guards.size ? rules : { ...rules, guards: new Map(guards) };
}
