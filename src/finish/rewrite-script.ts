import path from "node:path";
import type { Loads } from "../config/module-facts.js";
import type { Settings } from "../config/settings.js";
import {
  attachMapUrl,
  mapSeenFrom,
  readAttachedMap,
  toDataUrl
} from "../emit/maps/attached-map.js";
import { moveMap } from "../emit/maps/move-map.js";
import type { SourceMap } from "../emit/maps/source-map.js";
import type { Site } from "../rules/site.js";
import { encode } from "../util/encoding.js";
import { isSameFile } from "../util/paths.js";
import type { Write } from "../util/write-atomically.js";
import type { Replacement } from "./compressed-copies.js";
import { type NamedFile, readScript, rewriteAsSaved } from "./read-script.js";

export interface ScriptJob {
  input: NamedFile;
  destination: string;
  loads: Loads;
  /** Outranks the option. */
  helpers?: "inline";
  /** A changed script that has no source map gets one. */
  addsMap?: boolean;
}

export interface Rewritten {
  /** Undefined if the destination has these bytes already. */
  script?: Buffer;
  map?: Replacement;
  sites: Site[];
}

/** What one script becomes at its destination, in its own encoding and with its kind of source map. */
export function rewriteScript(job: ScriptJob, settings: Settings): Rewritten {
  const { input, destination, loads, helpers, addsMap = false } = job;
  const { source, encoding } = readScript(input);
  const attached = readAttachedMap(source.code, input.file);
  const earlier = attached && mapSeenFrom(path.dirname(destination), attached, input.file);

  const script = { source: { ...source, loads, destination }, encoding };
  const wanted = { sourceMaps: addsMap || earlier !== undefined, inputSourceMap: earlier, helpers };
  const { sites, output } = rewriteAsSaved(script, settings, wanted);
  if (!output && isSameFile(input.file, destination)) return { sites };

  const map = output?.map ? mapAt(destination, output.map, earlier !== undefined) : earlier;
  const isMapInline = attached !== undefined && !attached.file;
  const { text, mapFile } = withMap(output?.code ?? source.code, map, isMapInline, destination);
  const replaces = attached?.file ?? `${input.file}.map`;
  return { script: encode({ text, encoding }), map: mapFile && { ...mapFile, replaces }, sites };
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
