import { createWebpackPlugin } from "unplugin";
import type { WebpackPluginInstance } from "webpack";
import type { Options } from "../options/options.js";
import { loaderRules } from "./shared/loader-rules.js";

export default function stringPonyfills(options?: Options): WebpackPluginInstance {
  const rules = loaderRules(options);
  return createWebpackPlugin<undefined, false>(() => rules)();
}
