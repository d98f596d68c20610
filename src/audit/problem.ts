// What the reader finds in one file of a build. It is plain data.
import type { Position } from "../util/error.js";
import type { CallStack } from "./load-order.js";
import type { RegExpCalls, Travel } from "./regexp-uses.js";

export const KINDS = ["unguarded", "doubtful", "unserved"] as const;

/** A use of something that may fail on the targets. */
export interface Problem extends Position {
  /** A site's method, or a full name. */
  feature: string;
  kind: (typeof KINDS)[number];
  browsers: string[];
  /** For what is unserved. */
  fix?: "beyondStrings" | "polyfill" | "regexp" | "syntax";
  /** For a regular expression that the plugin would serve. */
  canBeRewritten?: boolean;
  /** For a regular expression that fails only if it reaches a call elsewhere in the build. */
  travel?: Travel;
  /** For what is doubtful. */
  reason?: string;
  isIgnored?: boolean;
  /** The built-ins that a polyfill would have to install. */
  needs: string[];
  runsAt?: CallStack;
}

export interface Audit {
  problems: Problem[];
  installs: { name: string; runsAt: CallStack }[];
  regExpCalls: RegExpCalls;
}

export const emptyAudit = (): Audit => ({
  problems: [],
  installs: [],
  regExpCalls: { helpers: new Set(), included: new Set() }
});
