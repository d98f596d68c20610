// The summary of what may fail.
import path from "node:path";
import type { Compilation, Compiler, Module } from "webpack";
import type { Shipped, Source } from "../../pipeline/shipped.js";
import { asList } from "../../config/syntax-target.js";
import { withoutQuery } from "../../util/paths.js";
import type { Build } from "../common/build.js";
import { SHIPPED_CODE } from "../common/url-scripts.js";
import type { Website } from "../frameworks/website.js";
import { targetWith } from "./targets.js";

const NAME = "string-ponyfills";

export function summarizeAtEnd(compiler: Compiler, build: Build, website?: Website): void {
  // Here the assets are final, and still in memory.
  compiler.hooks.afterCompile.tapPromise(NAME, async (compilation) => {
    // Nothing that a dev server builds is shipped.
    if (
      compilation.compiler.isChild() ||
      (compiler.watchMode && compiler.options.mode === "development")
    )
      return;
    build.restart();
    const shipped = (): Shipped[] => shippedBy(compilation, build.root);
    website?.noteModules([...compilation.modules].flatMap((module) => fileOf(module) ?? []));
    if (website?.speaksFor(build))
      return website.add(build, shipped, compilation.outputOptions.path ?? build.root);
    const failure = await build.summarize(shipped, (summary) => log(compiler, summary), {
      // webpack 4 has no such target, and writes no new syntax.
      settingFor:
        "webpack" in compiler
          ? (edition, query) => `target: ${asList(targetWith(edition, query, compiler.options))}`
          : undefined
    });
    if (failure) compilation.errors.push(new Error(`${NAME}: ${failure}`));
  });
}

function log(compiler: Compiler, summary: string): void {
  // Rsbuild turns the bundler's log down to errors, and webpack has had one only since 4.39.
  const isRsbuild = compiler.options.plugins.some(
    (one) => one && one.constructor.name.startsWith("Rsbuild")
  );
  const logger = isRsbuild ? undefined : compiler.getInfrastructureLogger?.(NAME);
  if (logger) logger.info(summary);
  else console.info(`${NAME}: ${summary}`);
}

function shippedBy(compilation: Compilation, root: string): Shipped[] {
  // Before webpack 4.40 there is no `getAssets`.
  const assets =
    compilation.getAssets?.() ??
    Object.entries(compilation.assets).map(([name, source]) => ({ name, source, info: {} }));
  const ofChunks = new Set(chunkFilesOf(compilation));
  return assets
    .filter(({ name, info }) => SHIPPED_CODE.test(withoutQuery(name)) && !info.hotModuleReplacement)
    .map(({ name, source, info: { sourceFilename, copied } }) => ({
      filename: path.resolve(root, compilation.outputOptions.path ?? ".", withoutQuery(name)),
      text: () => String(source.source()),
      isAsset: !ofChunks.has(name),
      isCopied: copied,
      sources: () =>
        sourceFilename
          ? [{ filename: path.resolve(root, sourceFilename) }]
          : sourcesOf(name, compilation)
    }));
}

const chunkFilesOf = ({ chunks, children }: Compilation): string[] => [
  ...[...chunks].flatMap((chunk) => [...chunk.files]),
  ...children.flatMap(chunkFilesOf)
];

function fileOf(module: Module): string | undefined {
  const { resource } = module as { resource?: string };
  return resource && withoutQuery(resource);
}

function sourcesOf(file: string, { chunks, chunkGraph, children }: Compilation): Source[] {
  const modules = [...chunks]
    .filter((chunk) => [...chunk.files].includes(file))
    .flatMap((chunk) => (chunkGraph ? chunkGraph.getChunkModules(chunk) : chunk.getModules()))
    // A concatenated module holds others.
    .flatMap((module) => (module as { modules?: Module[] }).modules ?? module);
  const own = modules.flatMap((module) => {
    const filename = fileOf(module);
    return filename
      ? { filename, compiled: () => module.originalSource?.()?.source().toString() }
      : [];
  });
  return [...own, ...children.flatMap((child) => sourcesOf(file, child))];
}
