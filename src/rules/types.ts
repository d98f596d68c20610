import type { Evidence } from "../analysis/evidence.js";
import type { Scope } from "../analysis/scope.js";
import type { Method } from "../catalogue/built-ins.js";
import type { Member, Node } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import type { Position } from "../util/error.js";

export interface Guard extends Pick<Method, "name" | "owner" | "slug"> {
  browsers: string[];
}

export interface Rules {
  /** By method name. An array's guard is here even with `arrays` off, for reports. */
  guards: Map<string, Partial<Record<Guard["owner"], Guard>>>;
  arrays: boolean | "auto";
  alwaysNormalize: boolean;
  mayLackSymbol: boolean;
}

/** What a whole build shows of a value, where bundling has erased its imports. */
export interface BundleKnowledge {
  /** The slug of the guard that it is. `undecided`: it may be one. */
  guardOf(node: Node, scope: Scope): string | "undecided" | undefined;
  /** Whether it is a module or a plain object, whose method of this name is its own. */
  ownsMethod(node: Node, name: string, scope: Scope): boolean;
  /** The value of a constant that a bundler has split into `var name` and `name = value`. */
  assignedEvidence(node: Node, scope: Scope): Evidence;
}

/** What judging a site needs to know of its whole file. */
export interface FileContext {
  rules: Rules;
  scopeAt(path: Path): Scope;
  bundle?: BundleKnowledge;
  isLoweredCall(member: Path<Member>): boolean;
  holdsCoreJsFor(name: string): boolean;
  installs(name: string, owner: "String" | "String.prototype"): boolean;
}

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

/** A site before its node is turned into a position. */
export interface Finding extends Omit<Site, keyof Position> {
  key: Node;
}

/** `target` becomes `guard(target)`; with `asView`, `destructured(target, ["name", guard])`. */
export interface Wrap {
  kind: "wrap";
  target: Path;
  guards: Guard[];
  asView: boolean;
}

/** One member access, call or TypeScript `!` of a chain. Its edits apply in this order. */
export interface Link {
  node: Node;
  /**
   * `before?.link` becomes `(temp = before) == null ? void 0 : temp.link`. A plain link is lowered
   * only to flatten a very long chain, with a test that never holds.
   */
  lowered: boolean;
  /** `before.link` becomes `guard(before).link`. */
  guards: Guard[];
  /** `before.link` becomes `boundMethod(temp = before, temp.link)`. */
  bound: boolean;
}

/** A chain that wrapping alone cannot serve, as it has an optional link before a site, or is very long. */
export interface Chain {
  kind: "chain";
  /** The outermost link. */
  target: Path;
  /** From the innermost link to the outermost. */
  links: Link[];
  /** The `delete` that must move into the lowered chain's last branch. */
  deletion?: Path;
  /** Lower with `unlessNullish(temp = before)?.(temp.link)`, which adds no branch or parenthesis. */
  asCalls: boolean;
}

/** `target`, a call, is marked as one that a bundler may drop if its value is unused. */
export interface Pure {
  kind: "pure";
  target: Path;
}

/** `target` becomes `test ? value : target`, which a bundler can fold. Both are source text. */
export interface Shortcut {
  kind: "shortcut";
  target: Path;
  test: string;
  value: string;
}

export type Rewrite = Wrap | Chain | Pure | Shortcut;
