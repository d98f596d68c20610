import type { Properties } from "./types.js";

export default function isObject(value: unknown): value is Properties {
  return Object(value) === value;
}
