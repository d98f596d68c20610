// What one module adds to a build's summary. It is plain data, which hosts keep in their caches.
import { nameIn } from "../catalogue/built-ins.js";
import type { Settings } from "../config/settings.js";
import { regExpOf } from "../syntax/node.js";
import type { Position } from "../util/error.js";
import { DOUBTS } from "./doubts.js";
import type { Site } from "./site.js";
import type { UnservedUse } from "./unserved-uses.js";

/** A use of something that may fail on the targets. */
export interface Note extends Position {
  /** A full name, or a site's method. */
  feature: string;
  browsers: string[];
  /**
   * `beyondStrings` would serve it, it needs a `polyfill` from elsewhere, it is in a `regexp`, its
   * site is `doubtful`, or it is in a script that the host has `copied` without us.
   */
  fix: "beyondStrings" | "polyfill" | "regexp" | "doubtful" | "copied";
  reason?: string;
  /** Pieces of text that the bundle holds for as long as it holds this use. */
  traces: string[];
}

export interface Notes {
  uses: Note[];
  /** What the module installs for the whole program. */
  installs: string[];
}

const MOST_TRACES = 6;

export function noteOfUse({ lacking, pattern, key }: UnservedUse, position: Position): Note {
  const { fullName: feature, name, browsers, kind, isServable } = lacking;
  const fix = kind === "regexp" ? "regexp" : isServable ? "beyondStrings" : "polyfill";
  const traces = pattern === undefined ? [name] : regExpOf(key) ? piecesOf(pattern) : ["RegExp"];
  return { feature, browsers, fix, traces, ...position };
}

/** The runs of a pattern between escapes and quotes, which are all that a minifier changes. */
const piecesOf = (pattern: string): string[] =>
  pattern.match(/[ !#-&(-.0-[\]-_a-~]{3,}/g)?.slice(0, MOST_TRACES) ?? [];

/** None for a site that no stated target lacks, or that waits for the file's own polyfill. */
export function noteOfSite(site: Site, fix: "doubtful" | "copied", { stated }: Settings): Note[] {
  const { method: feature, reason, line, column } = site;
  const browsers = site.browsers.filter((id) => stated.some((one) => one.id === id));
  if (browsers.length === 0 || reason === DOUBTS.installed) return [];
  return [{ feature, browsers, fix, reason, traces: [nameIn(feature)], line, column }];
}
