import { Chunks } from "../audit/chunks.js";
import { type BeforeParsing, parse, treeOf } from "../parse/parse.js";

const byList = new WeakMap<readonly string[], Chunks>();

/** The files that were named together, and so may be the chunks of one build. */
export function chunksOf(files: readonly string[], beforeParsing?: BeforeParsing): Chunks {
  let chunks = byList.get(files);
  if (!chunks) {
    chunks = new Chunks(files, (filename, code) =>
      treeOf(parse({ filename, code }, beforeParsing), code)
    );
    byList.set(files, chunks);
  }
  return chunks;
}
