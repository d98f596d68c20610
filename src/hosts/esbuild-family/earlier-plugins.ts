import type { PluginBuild } from "esbuild";
import { readFileSync } from "node:fs";
import path from "node:path";
import { rulesForFile } from "../../config/settings.js";
import { findMentions } from "../../parse/mentions.js";
import { isFile } from "../../util/paths.js";
import type { Build } from "../common/build.js";

const CODE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|mdx)$/i;

/** Warns of the files that a plugin listed before ours has loaded, and so kept from us. */
export function warnOfEarlierLoads(esbuild: PluginBuild, build: Build, seen: Set<string>): void {
  const wasAskedFor = esbuild.initialOptions.metafile;
  esbuild.initialOptions.metafile = true;
  esbuild.onEnd((result) => {
    const missed = Object.keys(result.metafile?.inputs ?? {}).filter((name) => {
      const file = path.resolve(build.root, name.replace(/^[\w-]{2,}:/, ""));
      if (seen.has(file) || !CODE.test(file) || !isFile(file)) return false;
      const rules = rulesForFile(build.settingsFor(file), file);
      return rules !== undefined && findMentions(readFileSync(file, "utf8"), rules).length > 0;
    });
    if (!wasAskedFor) result.metafile = undefined;
    const text = `Another plugin loaded ${missed.join(", ")}, so calls there are not guarded. List string-ponyfills first.`;
    return missed.length > 0 ? { warnings: [{ text }] } : undefined;
  });
}
