// Turbopack tells nobody which modules a chunk holds, but its source maps do.
import path from "node:path";
import { readAttachedMap } from "../../emit/maps/attached-map.js";
import type { Source } from "../../pipeline/shipped.js";
import { foldersUpFrom, isFile } from "../../util/paths.js";
import { readText } from "../../util/read-file.js";
import { filesIn } from "./folder.js";

/** A source map, or an index of several. Its mappings are not needed, and would be slow to decode. */
interface MapOrIndex {
  sources?: (string | null)[];
  sourcesContent?: (string | null)[];
  sections?: { map: MapOrIndex }[];
}

/** In a map for browsers, this stands for Turbopack's root, which is the project or a folder above it. */
const ROOT = /^turbopack:\/\/\/\[project\]\//;

/**
 * A chunk's own map is there only under `productionBrowserSourceMaps`. The server renders the same
 * components, and always has maps, so those give the modules that any other chunk may hold.
 */
export function turbopackSources(
  distDir: string,
  projectDir: string
): { ofServer: Source[]; ofChunk(chunk: string): Source[] | undefined } {
  function sourcesIn(map: MapOrIndex, mapFile: string): Source[] {
    const { sources = [], sourcesContent, sections = [] } = map;
    const own = sources.map((source, index) => ({
      filename: fileOf(decodeURIComponent(source ?? ""), mapFile),
      compiled: () => sourcesContent?.[index]
    }));
    return [...own, ...sections.flatMap((section) => sourcesIn(section.map, mapFile))];
  }

  function fileOf(source: string, mapFile: string): string {
    if (!ROOT.test(source)) return path.resolve(mapFile, "..", source);
    const candidates = [...foldersUpFrom(projectDir)].map((root) =>
      path.join(root, source.replace(ROOT, ""))
    );
    return candidates.find(isFile) ?? candidates[0];
  }

  const all = filesIn({ path: path.join(distDir, "server/chunks/ssr") })
    .filter((file) => file.endsWith(".map"))
    .flatMap((file) => sourcesIn(JSON.parse(readText(file)) as MapOrIndex, file));
  const ofServer = [...new Map(all.map((source) => [source.filename, source])).values()];

  function ofChunk(chunk: string): Source[] | undefined {
    const own = readAttachedMap(readText(chunk), chunk);
    return own && sourcesIn(JSON.parse(own.json) as MapOrIndex, own.file ?? chunk);
  }
  return { ofServer, ofChunk };
}
