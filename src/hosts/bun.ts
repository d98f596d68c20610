import type { Options } from "../config/options.js";
import { standalonePlugin } from "./esbuild-family/standalone.js";

export interface BunPlugin {
  name: string;
  setup(build: object): void | Promise<void>;
}

/** For `Bun.build`. List it first: it cannot see what an earlier plugin loads. */
export default function stringPonyfills(options?: Options): BunPlugin {
  return standalonePlugin(options) as BunPlugin;
}
