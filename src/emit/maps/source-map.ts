import type * as Remapping from "@jridgewell/remapping";
import type * as TraceMapping from "@jridgewell/trace-mapping";
import { messageOf, StringPonyfillsError } from "../../util/error.js";
import { loadLate } from "../../util/load-late.js";

const remapping = loadLate<typeof Remapping.default>("@jridgewell/remapping");
export const traceMapping: () => typeof TraceMapping = loadLate("@jridgewell/trace-mapping");

type FormatVersion = 3;

export interface SourceMap {
  version: FormatVersion;
  file?: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

/** A version 3 source map, as an object or as JSON. */
export type SourceMapInput = object | string;

const FIELDS = [
  "version",
  "file",
  "sourceRoot",
  "sources",
  "sourcesContent",
  "names",
  "mappings",
  "ignoreList"
];

/** A tool's map may have methods and getters, which cannot go to another thread. */
export function asJson(map: SourceMapInput): string {
  if (typeof map === "string") return map;
  const fields = Object.fromEntries(
    FIELDS.map((name) => [name, Reflect.get(map, name) as unknown])
  );
  return JSON.stringify({ ...map, ...fields });
}

/** The map from the rewritten code to the sources of `earlier`. */
export function compose(
  own: SourceMap | TraceMapping.DecodedSourceMap,
  earlier: SourceMapInput,
  filename: string
): SourceMap {
  try {
    const flat = new (traceMapping().AnyMap)(earlier as TraceMapping.SectionedSourceMapInput);
    return { ...remapping()([own, flat] as Remapping.SourceMapInput[], () => null) } as SourceMap;
  } catch (error) {
    throw new StringPonyfillsError(
      `The source map that came with ${filename} cannot be read (${messageOf(error)}). ` +
        "Pass a version 3 source map, or none."
    );
  }
}
