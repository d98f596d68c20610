import path from "node:path";
import type * as Magic from "magic-string";
import type { SourceFile } from "../../parse/source-file.js";
import { loadLate } from "../../util/load-late.js";
import { packageRoot } from "../../util/package-root.js";
import { compose, type SourceMap, type SourceMapInput } from "../maps/source-map.js";
import { type Edit, isOpening } from "./edit.js";

export interface MapOptions {
  /** False saves the time that a source map takes. Default true. */
  sourceMaps?: boolean;
  /** The map of the code as it comes in; the result's map then leads to that map's sources. */
  inputSourceMap?: SourceMapInput | null;
}

export interface Output {
  code: string;
  /** Null under `sourceMaps: false`. */
  map: SourceMap | null;
}

/** scripts/build/converted.js has made it CommonJS. */
const magic = loadLate<typeof Magic>(path.join(packageRoot, "dist/cjs/magic-string/index.js"));

export function applyEdits(
  file: SourceFile,
  edits: Edit[],
  { sourceMaps = true, inputSourceMap }: MapOptions
): Output {
  const map = sourceMaps ? mapOf(file, edits, inputSourceMap) : null;
  return { code: spliced(file.code, edits), map };
}

function mapOf(file: SourceFile, edits: Edit[], earlier?: SourceMapInput | null): SourceMap {
  const text = new (magic().default)(file.code);
  for (const edit of edits) {
    const { offset, removes } = edit;
    if (removes) text.update(offset, offset + removes, edit.text);
    else if (isOpening(edit)) text.appendRight(offset, edit.text);
    else text.appendLeft(offset, edit.text);
  }
  const source = file.shownAs ?? file.filename;
  const own: Omit<SourceMap, "mappings"> = {
    version: 3,
    sources: [source],
    sourcesContent: [file.code],
    names: []
  };
  const detail = { hires: "boundary" } as const;
  if (!earlier) return { ...own, mappings: text.generateMap(detail).mappings };
  return compose({ ...own, mappings: text.generateDecodedMap(detail).mappings }, earlier, source);
}

function spliced(code: string, edits: Edit[]): string {
  const pieces: string[] = [];
  let from = 0;
  for (const { offset, text, removes = 0 } of edits) {
    pieces.push(code.slice(from, offset), text);
    from = Math.max(from, offset + removes);
  }
  return pieces.join("") + code.slice(from);
}
