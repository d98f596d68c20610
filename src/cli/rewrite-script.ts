import { realpathSync, statSync } from "node:fs";
import path from "node:path";
import type { Settings } from "../config/settings.js";
import {
  attachMapUrl,
  mapSeenFrom,
  readAttachedMap,
  toDataUrl
} from "../emit/maps/attached-map.js";
import { moveMap } from "../emit/maps/move-map.js";
import type { SourceFile } from "../parse/source-file.js";
import type { Site } from "../rules/site.js";
import { encode } from "../util/encoding.js";
import { isFile } from "../util/paths.js";
import type { Write } from "../util/write-atomically.js";
import type { Input } from "./find-inputs.js";
import { readScript, rewriteAsSaved } from "./read-script.js";

export interface Rewritten {
  /** The map first, so that no script is ever in place before its map. */
  writes: Write[];
  sites: Site[];
  /** The map file that was read. */
  oldMap?: string;
}

/** What one script becomes at `destination`, in its own encoding and with its kind of source map. */
export function rewriteScript(
  input: Input,
  destination: string,
  settings: Settings,
  facts: Pick<SourceFile, "loads">,
  addsMap: boolean
): Rewritten {
  const { source, encoding } = readScript(input);
  const folder = path.dirname(destination);
  const attached = readAttachedMap(source.code, input.file);
  const earlier = attached && mapSeenFrom(folder, attached, input.file);

  const { sites, output } = rewriteAsSaved(
    { source: { ...source, ...facts, destination }, encoding },
    settings,
    {
      sourceMaps: addsMap || earlier !== undefined,
      inputSourceMap: earlier
    }
  );
  const inPlace = isFile(destination) && realpathSync(destination) === realpathSync(input.file);
  if (inPlace && !output) return { writes: [], sites };

  // A map that was composed with an earlier one names its sources from the right folder already.
  const own = output?.map && !earlier ? moveMap(output.map, ".", folder) : output?.map;
  const map = own ? { ...own, file: path.basename(destination) } : earlier;
  const isMapInline = attached !== undefined && !attached.file;
  const code = output?.code ?? source.code;
  const text = map
    ? attachMapUrl(code, isMapInline ? toDataUrl(map) : mapUrlOf(destination))
    : code;

  const { mode } = statSync(input.file);
  const writes: Write[] = [
    { file: destination, content: encode({ text, encoding }), mode, inPlace }
  ];
  if (map && !isMapInline)
    writes.unshift({ file: `${destination}.map`, content: JSON.stringify(map), inPlace });
  return { writes, sites, oldMap: attached?.file };
}

/** A quote would end the URL for some readers of the comment. */
const mapUrlOf = (script: string): string =>
  encodeURIComponent(`${path.basename(script)}.map`).replaceAll("'", "%27");
