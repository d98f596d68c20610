// Turbopack tells nobody which modules a chunk holds, but its source maps do.
import path from "node:path";
import { traceMapping } from "../../emit/maps/source-map.js";
import { readAttachedMap } from "../../emit/maps/attached-map.js";
import type { Source } from "../../pipeline/shipped.js";
import { foldersUpFrom, isFile } from "../../util/paths.js";
import { readText } from "../../util/read-file.js";
import { filesIn } from "./pages.js";

/** In a map for browsers, this stands for Turbopack's root, which is the project or a folder above it. */
const ROOT = /^turbopack:\/\/\/\[project\]\//;

/**
 * A chunk's own map is there only under `productionBrowserSourceMaps`. The server renders the same
 * components, and always has maps, so those give the modules that any other chunk may hold.
 */
export function turbopackSourceFinder(
  distDir: string,
  projectDir: string
): (chunk: string) => Source[] {
  function sourcesIn(json: string, mapFile: string): Source[] {
    const { sources, sourcesContent } = new (traceMapping().AnyMap)(json);
    return sources.map((source, index) => ({
      filename: fileOf(decodeURIComponent(source ?? ""), mapFile),
      compiled: () => sourcesContent?.[index]
    }));
  }

  function fileOf(source: string, mapFile: string): string {
    if (!ROOT.test(source)) return path.resolve(mapFile, "..", source);
    const candidates = [...foldersUpFrom(projectDir)].map((root) =>
      path.join(root, source.replace(ROOT, ""))
    );
    return candidates.find(isFile) ?? candidates[0];
  }

  const ofServer = once(() => {
    const maps = filesIn({ path: path.join(distDir, "server/chunks/ssr") }).filter((file) =>
      file.endsWith(".map")
    );
    const all = maps.flatMap((file) => sourcesIn(readText(file), file));
    return [...new Map(all.map((source) => [source.filename, source])).values()];
  });

  return (chunk) => {
    const own = readAttachedMap(readText(chunk), chunk);
    return own ? sourcesIn(own.json, own.file ?? chunk) : ofServer();
  };
}
