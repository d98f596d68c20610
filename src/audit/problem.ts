// What the reader finds in one file of a build. It is plain data, and holds nothing of the file's tree.
import type { Position } from "../util/error.js";
import type { CallStack } from "./load-order.js";
import type { Receiver } from "./receivers.js";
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
  /** For what is doubtful. */
  reason?: string;
  isIgnored?: boolean;
  /** The build installs what it needs, but not before it can run. */
  isInstalledTooLate?: boolean;
  /** The words around it, nearest first, by which the module that it came from can be told. */
  words: string[];

  /** Set for a regular expression that fails only if it reaches a call elsewhere in the build. */
  travel?: Travel;
  /** Set for a call whose receiver another file may show to be safe. */
  receiver?: Receiver;
  /** The built-ins that a polyfill would have to install. */
  needs: string[];
  /** Undefined if it does not run while its file loads. */
  runsAt?: CallStack;
  /** False if nothing was known to install it, so that `runsAt` only assumes the worst. */
  isOrdered: boolean;
}

export interface Install {
  name: string;
  runsAt: CallStack;
}

/** What one file shows that matters to the problems of others. */
export interface Facts {
  installs: Install[];
  regExpCalls: RegExpCalls;
  /** The marks that its guards have. */
  marks: Set<string>;
  /** The lacking names that it gives to a method or an export of its own. */
  ownMethods: Set<string>;
  /** The lacking names that it holds or imports a ponyfill for, from a release that had no marks. */
  unmarkedPonyfills: Set<string>;
  /** It copies properties without naming them, so a module may export a name that no file spells. */
  copiesProperties: boolean;
}

export interface Audit extends Facts {
  problems: Problem[];
}

/** How a file is to be read. */
export interface AuditRequest {
  /** The syntax to name. */
  syntax: "all" | "never lowered" | "none";
  /** Further uses of a feature are not looked at once this many are found. Default: all are. */
  mostUses?: number;
  /** What other files install. Only for such features does it matter when a use runs. */
  installedElsewhere?: string[];
}

/** For a file that is read in parts, such as a page with several scripts. */
export function joinAudits(parts: Audit[]): Audit {
  const union = (setOf: (part: Audit) => Set<string>): Set<string> =>
    new Set(parts.flatMap((part) => [...setOf(part)]));
  return {
    problems: parts.flatMap(({ problems }) => problems),
    installs: parts.flatMap(({ installs }) => installs),
    regExpCalls: {
      helpers: union(({ regExpCalls }) => regExpCalls.helpers),
      included: union(({ regExpCalls }) => regExpCalls.included)
    },
    marks: union(({ marks }) => marks),
    ownMethods: union(({ ownMethods }) => ownMethods),
    unmarkedPonyfills: union(({ unmarkedPonyfills }) => unmarkedPonyfills),
    copiesProperties: parts.some(({ copiesProperties }) => copiesProperties)
  };
}

export const emptyAudit = (): Audit => joinAudits([]);

/** Puts all that a part does at this point in the loading of the whole. */
export function runningAt(start: CallStack | undefined, part: Audit): Audit {
  const within = (own: CallStack | undefined): CallStack | undefined =>
    start && own && [...start, ...own];
  return {
    ...part,
    problems: part.problems.map((problem) => ({ ...problem, runsAt: within(problem.runsAt) })),
    installs: part.installs.flatMap(({ name, runsAt }) =>
      start ? { name, runsAt: [...start, ...runsAt] } : []
    )
  };
}
