import remapping, { type SourceMapInput as RemappingInput } from "@jridgewell/remapping";
import { AnyMap, type SectionedSourceMapInput } from "@jridgewell/trace-mapping";
import { messageOf, StringPonyfillsError } from "../../error.js";

export interface SourceMap {
  version: 3;
  file?: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

/** A version 3 source map, as an object or as JSON. */
export type SourceMapInput = object | string;

/** The map from the rewritten code to the sources of `earlier`. */
export function compose(own: SourceMap, earlier: SourceMapInput, filename: string): SourceMap {
  try {
    const flat = new AnyMap(earlier as SectionedSourceMapInput);
    return { ...remapping([own, flat] as RemappingInput[], () => null) } as SourceMap;
  } catch (error) {
    throw new StringPonyfillsError(
      `The source map that came with ${filename} cannot be read (${messageOf(error)}). ` +
        "Pass a version 3 source map, or none."
    );
  }
}
