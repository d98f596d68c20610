import type { WebpackPluginInstance } from "webpack";
import type { Options } from "../config/options.js";
import { loaderRulesPlugin } from "./webpack-family/plugin.js";

export default function stringPonyfills(options?: Options): WebpackPluginInstance {
  return loaderRulesPlugin(options);
}
