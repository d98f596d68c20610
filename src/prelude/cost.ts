import { gzipSync } from "node:zlib";
import { inlineRuntime } from "./inline-runtime.js";

/** The bytes of these guards together, minified and gzipped, with shared code counted once. */
export function costOf(slugs: readonly string[]): number {
  return slugs.length === 0 ? 0 : gzipSync(inlineRuntime(slugs), { level: 9 }).length;
}
