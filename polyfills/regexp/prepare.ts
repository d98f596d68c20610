// Finds a way to match a pattern, and leaves as much of that to the engine as it can do.
import { IS_REHEARSAL } from "../rehearsal/flag.js";
import { refuseNewerSyntax } from "../rehearsal/lacking-syntax.js";
import backtrackingSearch from "./backtracking-search.js";
import { fallbacks } from "./brought.js";
import fallbackKeyOf from "./fallback-key-of.js";
import groupsOf from "./groups-of.js";
import has from "./has.js";
import nativeRegExp from "./native-reg-exp.js";
import onlyFlags from "./only-flags.js";
import spellOutProperties from "./spell-out-properties.js";
import stickyRegExp from "./sticky-reg-exp.js";
import tokenize from "./tokenize.js";
import type { GroupNames, Token } from "./tokens.js";

/** Gives the first match at an index or, unless it is sticky, after it. */
export type Search = (input: string, from: number, isSticky?: boolean) => RegExpExecArray | null;

export interface Prepared {
  search: Search;
  names: GroupNames;
  /** One of the engine's own that matches the same text, whatever flags a copy of it is given. */
  equivalent?: RegExp;
}

export default function prepare(writtenSource: string, writtenFlags: string): Prepared {
  const fallback = fallbacks[fallbackKeyOf(writtenSource, writtenFlags)];
  const flags = fallback ? fallback[1] + onlyFlags(writtenFlags, "dgy") : writtenFlags;
  const source = spellOutProperties(fallback ? fallback[0] : writtenSource, flags);
  const isUnicode = has(flags, "u") || has(flags, "v");
  const names = groupNamesIn(tokenize(source, isUnicode, []));
  try {
    const equivalent = nativeRegExp(source, flags);
    if (IS_REHEARSAL) refuseNewerSyntax(source, flags);
    return { search: nativeSearch(source, flags, names), names, equivalent };
  } catch (_refusal) {
    return prepareForEs2015(tokenize(source, isUnicode, names), names, flags);
  }
}

function groupNamesIn(tokens: Token[]): GroupNames {
  const names: GroupNames = [undefined];
  for (const token of tokens) if (token.kind === "capture") names.push(token.name);
  return names;
}

/** For an engine that lacks named groups, the `s` flag or lookbehind. */
function prepareForEs2015(tokens: Token[], names: GroupNames, flags: string): Prepared {
  if (names.some((name, group) => name && names.indexOf(name) < group)) throw SyntaxError();
  const isDotAll = has(flags, "s");
  for (const token of tokens) if (isDotAll && token.text === ".") token.text = "[^]";
  const olderSource = tokens.map(inOlderSyntax).join("");
  const olderFlags = flags.replace("s", "");
  // With a lookbehind this matches something else, and only has the engine look for errors.
  const older = nativeRegExp(olderSource, olderFlags);
  if (tokens.some(({ kind }) => kind === "lookbehind"))
    return { search: backtrackingSearch(tokens, names, olderFlags), names };
  const search = nativeSearch(olderSource, olderFlags, names);
  return { search, names, equivalent: isDotAll ? undefined : older };
}

function inOlderSyntax(token: Token): string {
  if (token.kind === "capture") return "(";
  if (token.kind === "lookbehind") return "(?:";
  return token.kind === "backreference" ? "(?:\\" + token.group + ")" : token.text;
}

function nativeSearch(source: string, flags: string, names: GroupNames): Search {
  const otherFlags = flags.replace("g", "").replace("y", "");
  const anywhere = nativeRegExp(source, otherFlags + "g");
  const sticky = stickyRegExp(source, otherFlags);
  return function (input, from, isSticky) {
    const regexp = isSticky ? sticky : anywhere;
    regexp.lastIndex = from;
    const result = regexp.exec(input);
    if (result) result.groups = groupsOf(result, names);
    return result;
  };
}
