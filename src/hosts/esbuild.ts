import type { Plugin } from "esbuild";
import type { Options } from "../config/options.js";
import { standalonePlugin } from "./esbuild-family/standalone.js";

/** List it first: it cannot see what an earlier plugin loads. */
export default function stringPonyfills(options?: Options): Plugin {
  return standalonePlugin(options);
}
