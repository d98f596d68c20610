import { labelOf } from "../catalogue/built-ins.js";
import type { UnicodeProperty } from "../catalogue/unicode-properties.js";
import type { Guard } from "../config/rules.js";
import type { Node } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import type { Position } from "../util/error.js";
import type { Fallback } from "./regexp-fallback.js";

/** A use of a lacking method. Its position is that of the method's name. */
export interface Site extends Position {
  method: string;
  /** `doubtful`: left, yet it may fail on the targets. `ignored`: left for an ignore comment. */
  action: "guarded" | "doubtful" | "ignored";
  /** Why a doubtful site was left, and how to have it guarded. */
  reason?: string;
  /** The targets that lack the method; empty for an extension, or a method forced by `include`. */
  browsers: string[];
}

/** A site while it is still in its tree. */
export interface Finding {
  /** The member access, the destructuring or the bare name. */
  path: Path;
  /** The method's name. */
  key: Node;
  action: Site["action"];
  reason?: string;
  guards: Guard[];
  /** What goes inside the guards: the receiver, or what the destructuring is given. */
  subject?: Path;
  /** For a regular expression, in place of a subject. */
  changes?: RegExpChange[];
}

/** What a pattern's text brings with it, beside the helper. */
export interface Needs {
  properties: UnicodeProperty[];
  fallbacks: Fallback[];
}

export type RegExpChange =
  | { kind: "literal"; target: Path; source: string; flags: string; needs: Needs }
  | { kind: "guard"; target: Path; slug: string }
  /** A bundler may drop this call of `RegExp` if its value is unused, and must still do so. */
  | { kind: "droppable"; target: Path }
  /** The module brings these at its top. */
  | { kind: "bring"; needs: Needs };

/** A text stays as it is, so nothing has to be called from where it stands. */
export const callsHelper = ({ changes }: Pick<Finding, "changes">): boolean =>
  !changes || changes.some(({ kind }) => kind !== "bring");

export const browsersLacking = (guards: Guard[]): string[] =>
  guards.length === 1
    ? guards[0].browsers
    : [...new Set(guards.flatMap((guard) => guard.browsers))];

export function toSite({ guards, action, reason }: Finding, position: Position): Site {
  return {
    method: labelOf(guards[0]),
    action,
    ...(reason && { reason }),
    browsers: browsersLacking(guards),
    ...position
  };
}
