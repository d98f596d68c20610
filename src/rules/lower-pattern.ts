import type RewritePattern from "regexpu-core";
import { loadLate } from "../util/load-late.js";

const regexpu = loadLate<typeof RewritePattern>("regexpu-core");

export interface Pattern {
  pattern: string;
  flags: string;
}

/** Spells out the given features in older syntax. Undefined if that cannot be done, as for a bad pattern. */
export function lowerPattern({ pattern, flags }: Pattern, features: string[]): Pattern | undefined {
  const modeOf = (feature: string): "transform" | false =>
    features.includes(feature) && "transform";
  try {
    const lowered = regexpu()(pattern, flags, {
      unicodePropertyEscapes: modeOf("unicode-properties"),
      unicodeSetsFlag: modeOf("flag-v"),
      modifiers: modeOf("modifiers") || "parse",
      onNewFlags: (given) => (flags = given)
    });
    return { pattern: lowered, flags };
  } catch {
    return undefined;
  }
}
