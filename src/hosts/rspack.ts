import type { RspackPluginInstance } from "@rspack/core";
import type { Options } from "../config/options.js";
import { loaderRulesPlugin } from "./webpack-family/plugin.js";

export default function stringPonyfills(options?: Options): RspackPluginInstance {
  return loaderRulesPlugin(options);
}
