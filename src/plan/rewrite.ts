// The changes that guard a file. They name nodes, and no way of changing a tree or a text.
import type { Guard } from "../config/rules.js";
import type { Needs } from "../rules/site.js";
import type { Node } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";

/** The name matters only to an extension, and in a view. */
export type GuardCall = Pick<Guard, "name" | "slug">;

/** `target` becomes `guard(target)`; with `asView`, `destructured(target, ["name", guard])`. */
export interface Wrap {
  kind: "wrap";
  target: Path;
  guards: GuardCall[];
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
  /**
   * `temp.link` becomes `identity(temp).link`. A compiler takes a plain name for unchanging, and may
   * read it again after an `await`, a key or a getter has let other code use the temporary.
   */
  captures: boolean;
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

/** `target`, a global's bare name, becomes `guard()`. */
export interface Rename {
  kind: "rename";
  target: Path;
  slug: string;
}

/** `target`, a regular expression, becomes `literal("source", "flags", needs)`. */
export interface Literal {
  kind: "literal";
  target: Path;
  source: string;
  flags: string;
  needs: Needs;
}

/** `text("reason", needs)`, at the top of a module. */
export interface Bring {
  /** The item of `include` that asks for it, or else empty. It tells `check` what the call is for. */
  reason: string;
  needs: Needs;
}

export type Rewrite = Wrap | Literal | Rename | Chain | Pure | Shortcut;
