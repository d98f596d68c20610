import type { Method } from "./types.js";

export default function callable(value: unknown): Method {
  if (typeof value !== "function") throw TypeError("Not a function");
  return value as Method;
}
