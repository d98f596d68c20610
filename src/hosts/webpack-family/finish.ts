// The summary of what may fail. Each module's notes are in its `buildInfo`, which the caches keep.
import path from "node:path";
import type { Compilation, Compiler, LoaderContext, Module } from "webpack";
import type { Shipped } from "../../report/summary.js";
import type { Build } from "../common/build.js";
import { URL_SCRIPT } from "../common/url-scripts.js";

const NAME = "string-ponyfills";
const KEY = "stringPonyfills";

export function leaveNotes({ _module }: LoaderContext<unknown>, { notes, isApart }: Shipped): void {
  if (notes && _module?.buildInfo) _module.buildInfo[KEY] = JSON.stringify({ notes, isApart });
}

export function summarizeAtEnd(
  compiler: Compiler,
  build: Build,
  apart: Map<string, Shipped>
): void {
  if (!build.naming) return;
  // Here the assets are final, and still in memory.
  compiler.hooks.afterCompile.tap(NAME, (compilation) => {
    if (compilation.compiler.isChild()) return;
    build.restart();
    const modules = [...shippedBy(compilation), ...apart.values(), ...copiedIn(compilation, build)];
    const summary = build.summarize(modules, () =>
      scriptsOf(compilation).map(({ source }) => String(source.source()))
    );
    if (!summary) return;
    if (build.options.unserved === "error")
      compilation.errors.push(new Error(`${NAME}: ${summary}`));
    // webpack has had a log since 4.39.
    else (compiler.getInfrastructureLogger?.(NAME) ?? console).info(summary);
  });
}

function shippedBy(compilation: Compilation): Shipped[] {
  const { chunkGraph } = compilation;
  const kept = [...compilation.chunks].flatMap((chunk) =>
    chunkGraph ? chunkGraph.getChunkModules(chunk) : chunk.getModules()
  );
  // A concatenated module holds others.
  const modules = new Set(
    kept.flatMap((module) => (module as { modules?: Module[] }).modules ?? module)
  );
  const shipped = [...modules].flatMap((module) => {
    const stored = module.buildInfo?.[KEY] as string | undefined;
    const filename = (module as { resource?: string }).resource?.split("?")[0] ?? "";
    return stored || filename.includes("core-js")
      ? { filename, ...(JSON.parse(stored ?? "{}") as object) }
      : [];
  });
  return [...shipped, ...compilation.children.flatMap(shippedBy)];
}

type Asset = ReturnType<Compilation["getAssets"]>[number];

/** Before webpack 4.40 there is no `getAssets`. */
function scriptsOf(compilation: Compilation): Asset[] {
  const assets =
    compilation.getAssets?.() ??
    Object.entries(compilation.assets).map(([name, source]) => ({ name, source, info: {} }));
  return assets.filter(({ name }) => URL_SCRIPT.test(name.split("?")[0]));
}

function copiedIn(compilation: Compilation, build: Build): Shipped[] {
  return scriptsOf(compilation)
    .filter(({ info }) => info.copied)
    .map(({ name, source, info }) =>
      build.readCopied(
        path.resolve(build.root, info.sourceFilename ?? name),
        Buffer.from(source.source())
      )
    );
}
