// A server may send `a.js.gz` in the place of `a.js`, so a copy that is there must follow its file.
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import { StringPonyfillsError } from "../util/error.js";
import { isFile } from "../util/paths.js";
import type { Write } from "../util/write-atomically.js";

type Compress = (content: string | Buffer) => Buffer;

const COMPRESSORS: Record<string, Compress | undefined> = {
  ".gz": (content) => zlib.gzipSync(content, { level: zlib.constants.Z_BEST_COMPRESSION }),
  ".br": (content) => zlib.brotliCompressSync(content),
  ".zst": Reflect.get(zlib, "zstdCompressSync") as Compress | undefined
};

/** A file to write, and the input whose place it takes. */
export interface Replacement extends Write {
  replaces: string;
}

const isUnchanged = ({ replaces, content }: Replacement): boolean =>
  isFile(replaces) && readFileSync(replaces).equals(Buffer.from(content));

/** The file that a compressed copy is of, or else the file itself. */
export const plainFileOf = (file: string): string =>
  path.extname(file) in COMPRESSORS ? file.slice(0, -path.extname(file).length) : file;

/** One for each compressed copy that the input has, and that no longer fits. */
export function compressedCopiesOf(plain: Replacement): Replacement[] {
  return Object.entries(COMPRESSORS).flatMap(([ending, compress]) => {
    const replaces = plain.replaces + ending;
    if (!isFile(replaces) || isUnchanged(plain)) return [];
    if (!compress)
      throw new StringPonyfillsError(
        `Its ${ending} copy cannot be written by this Node. Use Node 22.15 or newer, or compress the folder afterwards.`
      );
    const { mode } = statSync(replaces);
    return {
      ...plain,
      file: plain.file + ending,
      content: compress(plain.content),
      mode,
      replaces
    };
  });
}
