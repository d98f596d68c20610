import type { Tree } from "../analysis/analyze-file.js";
import { Chunks } from "../audit/chunks.js";
import { type BeforeParsing, parse, treeOf } from "../parse/parse.js";

let latest: { key: string; chunks: Chunks } | undefined;

/** The files that were named together, and so may be the chunks of one build. */
export function chunksOf(files: readonly string[], beforeParsing?: BeforeParsing): Chunks {
  const key = files.join("\0");
  const read = (filename: string, code: string): Tree =>
    treeOf(parse({ filename, code }, beforeParsing), code);
  if (!key || latest?.key !== key) latest = { key, chunks: new Chunks(files, read) };
  return latest.chunks;
}
