// Workers and worklets that a bundler emits as files, and does not bundle. Nothing resolves an import
// there, so their helpers go inline.
import type { SourceFile } from "../../parse/source-file.js";
import { decode, encode } from "../../util/encoding.js";
import type { Build } from "./build.js";

/** A file with any other extension is not run as it is. */
export const URL_SCRIPT = /\.[cm]?js$/i;

/** What the summary reads of a build. */
export const SHIPPED_CODE = /\.([cm]?js|html?)$/i;

/** Undefined if it stays as it is. */
export function guardAsset(
  build: Build,
  filename: string,
  source: string | Uint8Array
): Buffer | undefined {
  const given = Buffer.from(source);
  // A zero byte means a wide encoding, in which no browser runs a worker, or no text at all.
  if (given.includes(0)) return undefined;
  const { text: code, encoding } = decode(given);
  const file: SourceFile = { code, filename, loads: "never" };
  const output = build.rewrite(file, { helpers: "inline", sourceMaps: false });
  return output && encode({ text: output.code, encoding });
}
