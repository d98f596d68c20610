import type * as Crypto from "node:crypto";
import { loadLate } from "./load-late.js";

const crypto = loadLate<typeof Crypto>("node:crypto");

/** Enough to tell one project's settings apart in a cache. */
const USUAL_LENGTH = 12;

export function hashOf(text: string, length: number = USUAL_LENGTH): string {
  return crypto().createHash("sha256").update(text).digest("hex").slice(0, length);
}
