import { cpSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { build } from "vite";
import webpack from "webpack";
import webpackConfig from "../../examples/toolbox/webpack.config.js";

export const EXAMPLE = path.resolve(import.meta.dirname, "../../examples/toolbox");

/** Each builds the example's page, and gives the folder that it is in. */
export const exampleBuilders = {
  async webpack() {
    const stats = await promisify(webpack)(webpackConfig);
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    cpSync(path.join(EXAMPLE, "public"), webpackConfig.output.path, { recursive: true });
    return webpackConfig.output.path;
  },
  async Vite() {
    await build({ configFile: path.join(EXAMPLE, "vite.config.js"), logLevel: "warn" });
    return path.join(EXAMPLE, "dist/vite");
  }
};
