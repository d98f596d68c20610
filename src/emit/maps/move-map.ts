import path from "node:path";
import { messageOf, StringPonyfillsError } from "../../util/error.js";
import { withForwardSlashes } from "../../util/paths.js";

interface MovableMap {
  sources?: (string | null)[];
  sourceRoot?: string;
  sections?: { map: MovableMap }[];
}

const URL_OR_ROOTED = /^([a-z][\w+.-]*:|\/)/i;

export function parseMap(json: string): MovableMap {
  try {
    return JSON.parse(json) as MovableMap;
  } catch (error) {
    throw new StringPonyfillsError(
      `Its source map is not JSON (${messageOf(error)}). Build it again, or remove its sourceMappingURL comment.`
    );
  }
}

/** The map as it must read in the folder `to`, to name the sources that it names in `from`. */
export function moveMap(map: MovableMap, from: string, to: string): MovableMap {
  if (map.sections) {
    return {
      ...map,
      sections: map.sections.map((section) => ({ ...section, map: moveMap(section.map, from, to) }))
    };
  }
  const root = map.sourceRoot ?? "";
  if (URL_OR_ROOTED.test(root)) return map;
  const move = (source: string | null): string | null =>
    source === null || URL_OR_ROOTED.test(source)
      ? source
      : withForwardSlashes(path.relative(to, path.resolve(from, root, source)));
  return { ...map, sourceRoot: undefined, sources: map.sources?.map(move) };
}
