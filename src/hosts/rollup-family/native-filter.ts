import { readsConfig } from "../../config/current-settings.js";
import { searchUnder } from "../../parse/searches.js";
import type { Build } from "../common/build.js";

const matching = (pattern: RegExp): object => ({ kind: "code", pattern });
const IS_OWN = { kind: "not", expr: { kind: "id", pattern: /[\\/]node_modules[\\/]/, params: {} } };

/**
 * Lets Rolldown pass over, in Rust, each module that names nothing which these builds' targets lack.
 * A nearer config may lack more, so where one can count, the project's own files all pass.
 */
export function nativeFilter(builds: Build[]): object {
  const patterns = builds.map((build) => searchUnder(build.settingsFor()).filter);
  const choices = [...new Map(patterns.map((one) => [one.source, matching(one)])).values()];
  if (builds.some(({ options }) => readsConfig(options))) choices.push(IS_OWN);
  return [{ kind: "include", expr: { kind: "or", args: choices } }];
}

export function setFilter(plugins: { transform?: unknown }[], filter: object | undefined): void {
  for (const { transform } of plugins) Object.assign(transform as object, { filter });
}
