import type * as Zlib from "node:zlib";
import { loadLate } from "../../util/load-late.js";
import { inlineRuntime } from "./inline-runtime.js";

const zlib = loadLate<typeof Zlib>("node:zlib");

/** The bytes of these guards together, minified and gzipped, with shared code counted once. */
export function costOf(slugs: readonly string[]): number {
  return slugs.length === 0 ? 0 : zlib().gzipSync(inlineRuntime(slugs), { level: 9 }).length;
}
