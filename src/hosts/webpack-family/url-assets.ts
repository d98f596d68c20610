// A script that is emitted as a file of its own is guarded once its hash is final, so that a server's
// build, which guards nothing, finds it under the same name.
import path from "node:path";
import type { Compiler, LoaderContext } from "webpack";
import { withoutQuery } from "../../util/paths.js";
import type { Build } from "../common/build.js";
import { guardAsset, URL_SCRIPT } from "../common/url-scripts.js";
import { type ParserOptions, rulesIn } from "./config.js";
import { configOf, laterLoaders } from "./module-facts.js";

const DEFAULT_MAX_SIZE = 8096;

export function guardEmittedScripts({ hooks, webpack }: Compiler, build: Build): void {
  hooks.thisCompilation.tap("string-ponyfills", (compilation) => {
    const stage = webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + 1;
    compilation.hooks.processAssets.tap({ name: "string-ponyfills", stage }, () => {
      for (const { name, source, info } of compilation.getAssets()) {
        const filename = path.resolve(build.root, withoutQuery(info.sourceFilename ?? "."));
        if (info.copied || !URL_SCRIPT.test(filename)) continue;
        const bytes = guardAsset(build, filename, source.buffer());
        if (bytes) compilation.updateAsset(name, new webpack.sources.RawSource(bytes));
      }
    });
  });
}

/** False for what may become a data URL, which only the loader can guard. */
export function becomesFile(context: LoaderContext<unknown>, size: number): boolean {
  const { type, parserOptions } = (context._module ?? {}) as {
    type?: string;
    parserOptions?: ParserOptions;
  };
  if (type !== "asset")
    return (
      type === "asset/resource" ||
      laterLoaders(context).some((file) => /[\\/]file-loader[\\/]/.test(file))
    );
  const module = configOf(context)?.module;
  const parsers = [
    parserOptions,
    ...rulesIn(module?.rules).map(({ parser }) => parser),
    module?.parser?.asset
  ];
  return (
    size >
    (parsers.find((one) => one?.dataUrlCondition)?.dataUrlCondition?.maxSize ?? DEFAULT_MAX_SIZE)
  );
}
