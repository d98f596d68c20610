import type * as Crypto from "node:crypto";
import { loadLate } from "./load-late.js";

const crypto = loadLate<typeof Crypto>("node:crypto");

export function hashOf(text: string, length: number): string {
  return crypto().createHash("sha256").update(text).digest("hex").slice(0, length);
}
