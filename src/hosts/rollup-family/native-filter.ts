import { readsConfig } from "../../config/current-settings.js";
import type { HostTargets } from "../../config/targets/host-targets.js";
import { mentionFilter } from "../../parse/mentions.js";
import type { Build } from "../common/build.js";

/**
 * Lets Rolldown pass over, in Rust, each module that names no method which these targets lack. A
 * nearer config may lack more, so where one can count, the project's own files pass on any name.
 */
export function narrowFilters(
  plugins: { transform?: unknown }[],
  build: Build,
  all: HostTargets[]
): void {
  const guards = all.flatMap((targets) =>
    [...build.settingsFor(undefined, targets).rules.guards.values()].flat()
  );
  const code = (pattern: RegExp): object => ({ kind: "code", pattern });
  const isOwn = {
    kind: "not",
    expr: { kind: "id", pattern: /[\\/]node_modules[\\/]/, params: {} }
  };
  const choices = [
    code(mentionFilter(guards)),
    ...(readsConfig(build.options) ? [{ kind: "and", args: [isOwn, code(build.mayHaveSite)] }] : [])
  ];
  for (const { transform } of plugins) {
    Object.assign(transform as object, {
      filter: [{ kind: "include", expr: { kind: "or", args: choices } }]
    });
  }
}
