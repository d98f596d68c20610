import type { PluginObj, PluginPass } from "@babel/core";
import type { BabelAPI } from "@babel/helper-plugin-utils";
import path from "node:path";
import type { Options } from "../config/options.js";
import { validateOptions } from "../config/validate-options.js";
import { rewriteProgram } from "../pipeline/rewrite-program.js";
import { printSites } from "../report/debug-report.js";
import { followCaller } from "./babel/module-facts.js";
import { followSettings } from "./babel/settings.js";
import { requireVersion } from "./common/peers.js";

/** The plugin for Babel 7 and 8. A file's sites are in its `metadata.stringPonyfills.sites`. */
export default function plugin(
  given: object,
  options: Options | null | undefined,
  dirname: string
): object {
  const api = given as BabelAPI;
  requireVersion("@babel/core", api.version);
  options ??= {};
  validateOptions(options);
  const settingsFor = followSettings(api, options, dirname);
  const factsOf = followCaller(api);

  return {
    name: "string-ponyfills",
    visitor: {
      // The whole file at once, before other plugins' visitors lower what the rules read.
      Program(program, { file, filename: named, cwd }: PluginPass) {
        const settings = settingsFor(file.opts);
        const filename = named ?? path.join(cwd, "unknown");
        const sites = rewriteProgram(api, program, factsOf(file, filename), settings);
        Object.assign(file.metadata, { stringPonyfills: { sites } });
        if (settings.debug) printSites(settings, filename, sites);
      }
    }
  } satisfies PluginObj;
}
