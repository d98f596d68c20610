import { realpathSync, statSync } from "node:fs";
import path from "node:path";
import type { Settings } from "../config/settings.js";
import { attachMapUrl, readAttachedMap, toDataUrl } from "../emit/maps/attached-map.js";
import { moveMap, parseMap } from "../emit/maps/move-map.js";
import type { SourceFile } from "../parse/source-file.js";
import type { Site } from "../rules/site.js";
import { encode } from "../util/encoding.js";
import { isFile } from "../util/paths.js";
import type { Input } from "./find-inputs.js";
import { readScript, rewriteAsSaved } from "./read-script.js";
import type { Write } from "./write-atomically.js";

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
  const earlier =
    attached && moveMap(parseMap(attached.json), path.dirname(attached.file ?? input.file), folder);

  const { sites, output } = rewriteAsSaved(
    { source: { ...source, ...facts, destination }, encoding },
    settings,
    {
      sourceMaps: addsMap || earlier !== undefined,
      inputSourceMap: earlier
    }
  );
  const own = output?.map && !earlier ? moveMap(output.map, ".", folder) : output?.map;
  const map = own ? { ...own, file: path.basename(destination) } : earlier;

  let text = output?.code ?? source.code;
  const writes: Write[] = [];
  const inPlace = isFile(destination) && realpathSync(destination) === realpathSync(input.file);
  if (inPlace && !output) return { writes, sites };
  if (map && attached && !attached.file) {
    text = attachMapUrl(text, toDataUrl(map));
  } else if (map) {
    writes.push({ file: `${destination}.map`, content: JSON.stringify(map), inPlace });
    text = attachMapUrl(
      text,
      encodeURIComponent(`${path.basename(destination)}.map`).replaceAll("'", "%27")
    );
  }
  writes.push({
    file: destination,
    content: encode({ text, encoding }),
    mode: statSync(input.file).mode,
    inPlace
  });
  return { writes, sites, oldMap: attached?.file };
}
