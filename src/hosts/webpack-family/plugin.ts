import path from "node:path";
import type * as Webpack from "webpack";
import type { Options } from "../../config/options.js";
import type { HostTargets } from "../../config/targets/host-targets.js";
import { validateOptions } from "../../config/validate-options.js";
import { SCRIPT_FILE } from "../../parse/source-file.js";
import { hashOf } from "../../util/hash.js";
import { packageRoot } from "../../util/package-root.js";
import { Build } from "../common/build.js";
import { requireVersion } from "../common/peers.js";
import type { Website } from "../frameworks/website.js";
import type { Config } from "./config.js";
import { summarizeAtEnd } from "./finish.js";
import { toPlain } from "./plain-options.js";
import { webpackTargets } from "./targets.js";
import { guardEmittedScripts } from "./url-assets.js";

export const LOADER = path.join(packageRoot, "dist/cjs/entries/loader.js");

interface Compiler {
  context: string;
  options: Config & { module: { rules?: unknown[] } };
  webpack?: { version: string; rspackVersion?: string };
  hooks?: { afterPlugins: { tap(name: string, run: () => void): void } };
}

/**
 * The plugin for webpack and Rspack: rules for the loader. Scripts are rewritten as written, before
 * their comments, types and optional chains are compiled away, and components once they are
 * JavaScript. `stated` stands in for what the compiler's config states. Under a framework, `website` gives
 * the verdict.
 */
export function loaderRulesPlugin(
  options: Options = {},
  stated?: HostTargets,
  website?: Website
): { apply(compiler: object): void } {
  validateOptions(options);

  function addRules(compiler: Compiler): void {
    const { context, options: config, webpack } = compiler;
    const targets =
      stated ?? webpackTargets(config, context, webpack?.rspackVersion ? "Rspack" : "webpack");
    const build = new Build(options, { root: context, targets, hasEnd: true });

    // webpack 4 has no hook between hashing and emitting.
    const guardsFiles = Boolean(webpack);
    if (guardsFiles) guardEmittedScripts(compiler as unknown as Webpack.Compiler, build);
    summarizeAtEnd(compiler as unknown as Webpack.Compiler, build, website);
    // A config in a folder below the root has sections too.
    const { BROWSERSLIST_ENV, NODE_ENV } = process.env;
    const fingerprint = [build.settingsFor().fingerprint, BROWSERSLIST_ENV || NODE_ENV].join();
    const use = (isLate: boolean): object[] => [
      {
        loader: LOADER,
        // The ident is part of each module's identity, so a persistent cache follows the settings.
        ident: `string-ponyfills-${hashOf(fingerprint)}-${isLate ? "late" : "early"}`,
        options: {
          ...toPlain(options, fingerprint, targets),
          isLate,
          guardsFiles
        }
      }
    ];
    const late = { enforce: "post", use: use(true) };
    config.module.rules = [
      ...(config.module.rules ?? []),
      { enforce: "pre", test: SCRIPT_FILE, use: use(false) },
      { ...late, test: /\.(vue|svelte|mdx)$/, resourceQuery: { not: [/type=style/] } },
      // A template in a file of its own.
      { ...late, exclude: /\.vue$/, resourceQuery: /^\?vue&type=template/ }
    ];
  }

  return {
    apply(given) {
      const compiler = given as Compiler;
      const { rspackVersion, version = compiler.hooks ? "4" : "3" } = compiler.webpack ?? {};
      requireVersion(rspackVersion ? "@rspack/core" : "webpack", rspackVersion ?? version);
      // vue-loader's plugin copies the rules that it finds, so ours come after it has run.
      compiler.hooks?.afterPlugins.tap("string-ponyfills", () => addRules(compiler));
    }
  };
}
