import type { Properties } from "./types.js";

export default function isObject(value: unknown): value is Properties {
  // Most arguments are strings, and an old engine would make a wrapper for each.
  return typeof value !== "string" && Object(value) === value;
}
