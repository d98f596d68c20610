import path from "node:path";
import type { UnpluginOptions } from "unplugin";
import type { Options } from "../../options/options.js";
import { packageRoot } from "../../package-root.js";
import { SCRIPT_FILE } from "../../text/source-file.js";
import { Build } from "./build.js";

export const LOADER = path.join(packageRoot, "dist/cjs/entries/loader.js");

interface Compiler {
  context: string;
  options: { module: { rules: unknown[] } };
}

/**
 * The plugin for webpack and Rspack: two rules for the loader. Scripts are rewritten as written,
 * before their comments, types and optional chains are compiled away, and components once they
 * are JavaScript.
 */
export function loaderRules(options: Options | undefined): UnpluginOptions {
  const build = new Build(options);
  function addRules({ context, options: { module } }: Compiler): void {
    build.root = context;
    // The ident is part of each module's identity, so a persistent cache follows the settings.
    const ident = `string-ponyfills-${build.settings.fingerprint}`;
    const use = (): object[] => [{ loader: LOADER, ident, options: build.options }];
    module.rules.push(
      { enforce: "pre", test: SCRIPT_FILE, dependency: { not: ["url"] }, use: use() },
      {
        enforce: "post",
        test: /\.(vue|svelte|mdx)$/,
        resourceQuery: { not: [/type=style/] },
        use: use()
      }
    );
  }
  return { name: "string-ponyfills", webpack: addRules, rspack: addRules };
}
