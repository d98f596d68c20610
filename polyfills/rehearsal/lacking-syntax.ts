// Refuses the patterns that a target would, and that the helper serves. All others stay the engine's.
import { fallbacks, properties } from "../regexp/brought.js";
import fallbackKeyOf from "../regexp/fallback-key-of.js";
import has from "../regexp/has.js";
import nativeRegExp from "../regexp/native-reg-exp.js";
import spellOutProperties from "../regexp/spell-out-properties.js";
import tokenize from "../regexp/tokenize.js";
import type { Token } from "../regexp/tokens.js";

/** The names of the features that a target lacks, with spaces between them. */
let lacking = "";

export function rehearseWithout(features: string | undefined): void {
  lacking = features || lacking;
}

function refuse(source: string): never {
  throw SyntaxError("The oldest target of this rehearsal would refuse /" + source + "/");
}

/** What the engine has made already, it can copy. Any object other than that is left to the engine too. */
export function refuseConstruction(pattern: unknown, flags: unknown): void {
  const source = pattern instanceof RegExp && flags !== undefined ? pattern.source : pattern;
  if (typeof source !== "string" || typeof flags === "object") return;
  refuseAsWritten(source, nativeRegExp(source, flags as string).flags);
}

/** For a pattern as the program has written it, which the engine has found to be valid. */
export function refuseAsWritten(source: string, flags: string): void {
  const hasProperties = has(lacking, "unicode") && Object.keys(properties).length > 0;
  if (hasProperties && spellOutProperties(source, flags) !== source) refuse(source);
  if (fallbacks[fallbackKeyOf(source, flags)] && lacking) refuse(source);
  refuseNewerSyntax(source, flags);
}

/** For a pattern whose properties are spelled out, and whose fallback has been taken. */
export function refuseNewerSyntax(source: string, flags: string): void {
  if (has(flags, "v")) return;
  const tokens = tokenize(source, has(flags, "u"), []);
  const names = tokens.map((token) => token.kind === "capture" && token.name).filter(Boolean);
  const lacksNames = names.length > 0 && has(lacking, "named-groups");
  const isOnlyNamed =
    tokens.some(isModifier) ||
    names.some((name, index) => names.indexOf(name) < index) ||
    (has(flags, "d") && has(lacking, "named-groups"));
  const isLacking =
    lacksNames ||
    (has(flags, "s") && has(lacking, "flag-s")) ||
    (has(lacking, "lookbehind") && tokens.some(({ kind }) => kind === "lookbehind"));
  if (isLacking && !isOnlyNamed) refuse(source);
}

const isModifier = ({ kind, text }: Token): boolean => kind === "group" && text !== "(?:";
