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
import type { SourceMap } from "../emit/maps/source-map.js";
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

  const script = { source: { ...source, ...facts, destination }, encoding };
  const wanted = { sourceMaps: addsMap || earlier !== undefined, inputSourceMap: earlier };
  const { sites, output } = rewriteAsSaved(script, settings, wanted);
  const inPlace = isFile(destination) && realpathSync(destination) === realpathSync(input.file);
  if (inPlace && !output) return { writes: [], sites };

  const map = output?.map ? mapAt(destination, output.map, earlier !== undefined) : earlier;
  const isMapInline = attached !== undefined && !attached.file;
  const { text, mapFile } = withMap(output?.code ?? source.code, map, isMapInline, destination);
  const { mode } = statSync(input.file);
  const written = { file: destination, content: encode({ text, encoding }), mode };
  const writes = [...(mapFile ? [mapFile] : []), written].map((one) => ({ ...one, inPlace }));
  return { writes, sites, oldMap: attached?.file };
}

/** A map that was composed with an earlier one names its sources from the right folder already. */
function mapAt(destination: string, map: SourceMap, isComposed: boolean): object {
  const moved = isComposed ? map : moveMap(map, ".", path.dirname(destination));
  return { ...moved, file: path.basename(destination) };
}

/** The code with a comment that leads to its map, and the map's own file unless it is inline. */
function withMap(
  code: string,
  map: object | undefined,
  isInline: boolean,
  destination: string
): { text: string; mapFile?: Write } {
  if (!map) return { text: code };
  if (isInline) return { text: attachMapUrl(code, toDataUrl(map)) };
  const mapFile = { file: `${destination}.map`, content: JSON.stringify(map) };
  return { text: attachMapUrl(code, mapUrlOf(destination)), mapFile };
}

/** A quote would end the URL for some readers of the comment. */
const mapUrlOf = (script: string): string =>
  encodeURIComponent(`${path.basename(script)}.map`).replaceAll("'", "%27");
