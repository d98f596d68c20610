import type { Properties } from "./types.js";

export default function isObject(value: unknown): value is Properties {
  return typeof value !== "string" && Object(value) === value;
}
