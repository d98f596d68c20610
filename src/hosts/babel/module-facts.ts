import type { BabelFile } from "@babel/core";
import type { BabelAPI } from "@babel/helper-plugin-utils";
import { type ModuleFacts, sourceTypeOfName } from "../../config/module-facts.js";
import type { Importer } from "../../plan/prelude/specifiers.js";
import { pluginKeysOf } from "./preset-env-targets.js";

const BUNDLERS = /^(metro|babel-loader|next-babel(-turbo)?-loader|@rollup\/plugin-babel)$/;
const PAGE_FORMAT_PLUGIN = /^transform-modules-(umd|amd|systemjs)$/;

/** What the tool that calls Babel, and Babel's other plugins, show of each file. */
export function followCaller(
  api: BabelAPI
): (file: BabelFile, filename: string) => Importer & ModuleFacts {
  const caller = String(api.caller((given) => given?.name));
  const keepsImports = api.caller((given) => given?.supportsStaticESM);
  // Metro runs its polyfills outside the module system, and does not tell Babel which they are.
  const ofBundler: ModuleFacts = BUNDLERS.test(caller)
    ? { loads: "if-module-or-commonjs", constants: {} }
    : {};

  return (file, filename) => {
    const keys = pluginKeysOf(file.opts);
    const uses = (name: RegExp): boolean => keys.some((key) => name.test(key));
    return {
      filename,
      sourceType: file.ast.program.sourceType === "module" ? sourceTypeOfName(filename) : "script",
      becomesCommonJs: !keepsImports,
      importsByUrl: !BUNDLERS.test(caller) && !uses(/^transform-modules-/),
      countsBranches: caller === "babel-jest" || uses(/istanbul/),
      ...ofBundler,
      ...(uses(PAGE_FORMAT_PLUGIN) && { loads: "if-not-a-guard" })
    };
  };
}
