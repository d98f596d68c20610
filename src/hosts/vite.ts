import type { Plugin } from "vite";
import type { Options } from "../config/options.js";
import { validateOptions } from "../config/validate-options.js";
import { vitePlugins } from "./vite/plugins.js";

/** The plugin for Vite and for SvelteKit. */
export default function stringPonyfills(options: Options = {}): Plugin[] {
  validateOptions(options);
  return vitePlugins(options);
}
