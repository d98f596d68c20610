// What the reader finds in one file of a build. It is plain data, and holds nothing of the file's tree.
import type { Position } from "../util/error.js";
import type { CallStack } from "./load-order.js";
import type { Receiver } from "./receivers.js";
import type { RegExpCalls, Travel } from "./regexp-uses.js";
import type { Around } from "./words.js";

export const KINDS = ["unguarded", "doubtful", "unserved"] as const;

/** A use of something that may fail on the targets. */
export interface Use extends Position {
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
  /** The name of the rule by which it cannot fail, or does not count. */
  excuse?: string;
  /** The build installs what it needs, but not before it can run. */
  isInstalledTooLate?: boolean;
  /** The engine refuses it when it parses the file, so none of that file runs. */
  isEarly?: boolean;
  /** The text before it and after it, by which the module that it came from can be told. */
  around: Around;

  /** Set for a regular expression that fails only if it reaches a call elsewhere in the build. */
  travel?: Travel;
  /** Set for a call whose receiver another file may show to be safe. */
  receiver?: Receiver;
  /** It is in a function that looks like a module of core-js. */
  mayBeInCoreJs?: boolean;
  /** The built-ins that a polyfill would have to install. */
  needs: string[];
  /** Undefined if it does not run while its file loads. */
  runsAt?: CallStack;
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
  /** It holds or imports a guard of a rehearsal. */
  isRehearsal: boolean;
  /** The names that a mangler has given to marks. */
  renamedMarks: Set<string>;
  /** The lacking names that it gives to a method or an export of its own. */
  ownMethods: Set<string>;
  /** The addresses of those that its exports and its modules have. */
  offeredMethods: Set<string>;
  /** The names that it may hold or import a ponyfill for, from a release that had no marks. */
  unmarkedPonyfills: Set<string>;
  /** It holds or imports what the ponyfills of every release share. */
  holdsOurRuntime: boolean;
  /** It holds or imports the guard that such a release put around `RegExp`. */
  holdsUnmarkedHelper: boolean;
  holdsCoreJs: boolean;
  /** It copies properties without naming them, so a module may export a name that no file spells. */
  copiesProperties: boolean;
}

export interface Audit extends Facts {
  uses: Use[];
}

/** How a file is to be read. */
export interface AuditRequest {
  /** Code that is still to be compiled may have any syntax. */
  isUncompiled?: boolean;
}

/** For a file that is read in parts, such as a page with several scripts. */
export function joinAudits(parts: Audit[]): Audit {
  const union = (setOf: (part: Audit) => Set<string>): Set<string> =>
    new Set(parts.flatMap((part) => [...setOf(part)]));
  return {
    uses: parts.flatMap(({ uses }) => uses),
    installs: parts.flatMap(({ installs }) => installs),
    regExpCalls: {
      helpers: union(({ regExpCalls }) => regExpCalls.helpers),
      included: union(({ regExpCalls }) => regExpCalls.included),
      hasUnmarked: parts.some(({ regExpCalls }) => regExpCalls.hasUnmarked)
    },
    marks: union(({ marks }) => marks),
    isRehearsal: parts.some(({ isRehearsal }) => isRehearsal),
    renamedMarks: union(({ renamedMarks }) => renamedMarks),
    ownMethods: union(({ ownMethods }) => ownMethods),
    offeredMethods: union(({ offeredMethods }) => offeredMethods),
    holdsOurRuntime: parts.some(({ holdsOurRuntime }) => holdsOurRuntime),
    holdsUnmarkedHelper: parts.some(({ holdsUnmarkedHelper }) => holdsUnmarkedHelper),
    holdsCoreJs: parts.some(({ holdsCoreJs }) => holdsCoreJs),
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
    uses: part.uses.map((use) => ({ ...use, runsAt: within(use.runsAt) })),
    installs: part.installs.flatMap(({ name, runsAt }) =>
      start ? { name, runsAt: [...start, ...runsAt] } : []
    )
  };
}
