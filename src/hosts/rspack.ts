import { createRspackPlugin } from "unplugin";
import type { RspackPluginInstance } from "@rspack/core";
import type { Options } from "../options/options.js";
import { loaderRules } from "./shared/loader-rules.js";

export default function stringPonyfills(options?: Options): RspackPluginInstance {
  const rules = loaderRules(options);
  return createRspackPlugin<undefined, false>(() => rules)();
}
