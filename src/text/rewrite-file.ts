import MagicString from "magic-string";
import type { Settings } from "../options/settings.js";
import type { Site } from "../sites/types.js";
import { isOpening } from "./edits/edit.js";
import { planFile } from "./plan-file.js";
import type { SourceFile } from "./source-file.js";
import { compose, type SourceMap, type SourceMapInput } from "./maps/source-map.js";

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

/** A file's sites, and its new text unless it stays as it is. */
export function rewriteFile(
  file: SourceFile,
  settings: Settings,
  { sourceMaps = true, inputSourceMap }: MapOptions = {}
): { sites: Site[]; output?: Output } {
  const { edits, sites } = planFile(file, settings);
  if (edits.length === 0) return { sites };

  const text = new MagicString(file.code);
  for (const edit of edits) {
    const { offset, removes } = edit;
    if (removes) text.update(offset, offset + removes, edit.text);
    else if (isOpening(edit)) text.appendRight(offset, edit.text);
    else text.appendLeft(offset, edit.text);
  }
  const code = text.toString();
  if (!sourceMaps) return { sites, output: { code, map: null } };

  const source = file.shownAs ?? file.filename;
  const { mappings } = text.generateMap({ hires: "boundary" });
  const own: SourceMap = {
    version: 3,
    sources: [source],
    sourcesContent: [file.code],
    names: [],
    mappings
  };
  return {
    sites,
    output: { code, map: inputSourceMap ? compose(own, inputSourceMap, source) : own }
  };
}
