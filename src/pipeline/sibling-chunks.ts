import { Chunks } from "../audit/chunks.js";
import { checkDepth } from "../parse/limits.js";
import { parse, treeOf } from "../parse/parse.js";

const byList = new WeakMap<readonly string[], Chunks>();

/** The files that were named together, and so may be the chunks of one build. */
export function chunksOf(files: readonly string[]): Chunks {
  let chunks = byList.get(files);
  if (!chunks) {
    chunks = new Chunks(files, (filename, code) => {
      const file = { filename, code };
      return treeOf(
        parse(file, (lang) => checkDepth(file, lang)),
        code
      );
    });
    byList.set(files, chunks);
  }
  return chunks;
}
