import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { decode } from "./encoding.js";

const FIRST_BYTES = 4096;

/** A file's text, in whichever encoding and with whichever line ends it was saved. */
export function readText(file: string): string {
  return decode(readFileSync(file))
    .text.replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n");
}

export function firstBytesOf(file: string): Buffer {
  const start = Buffer.alloc(FIRST_BYTES);
  const descriptor = openSync(file, "r");
  const length = readSync(descriptor, start);
  closeSync(descriptor);
  return start.subarray(0, length);
}

/** Text has no zero byte, except in a wide encoding, which no browser runs as a script. */
export const isBinary = (file: string): boolean => firstBytesOf(file).includes(0);
