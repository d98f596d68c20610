import type { Properties } from "./types.js";

/** Also true for a sandbox's `window`, which only stands for the global object. */
export default function isGlobalObject(value: unknown): value is Properties {
  return !!value && (value as Properties).Math === Math;
}
