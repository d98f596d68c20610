import { type Analysis, analyzeFile, type Tree } from "../analysis/analyze-file.js";

import { holdersOf } from "../analysis/instances.js";
import type { Resolved } from "../analysis/value.js";
import type { Scope } from "../analysis/scope.js";
import type { SourceFile } from "../parse/source-file.js";
import type { Node } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";

import type { Chunks } from "./chunks.js";
import { LikelyTests } from "./likely-tests.js";
import { follower } from "./follow.js";
import { type Follow, isObjectLike, placeOf, textOf, type Unit, unitOf } from "./unit.js";

/** In place of a guard's slug, for a call that may be a guard's. */
export const UNDECIDED = "undecided";

const TRIES_OUT = /^[^{]*\{\s*try\s*\{\s*return[^{}]*\}\s*catch[^{]*\{[^{}]*\}\s*;?\s*\}$/;

const followers = new WeakMap<Chunks, Follow>();

/** One file of a build, read with the help of the others. */
export class Bundle {
  /** Its resolver knows this package's guards, though bundling has erased their imports. */
  readonly analysis: Analysis;
  /** The same with no search for guards, which is slow. */
  readonly plainAnalysis: Analysis;
  readonly code: string;
  readonly tests: LikelyTests;
  readonly #unit: Unit;
  readonly #follow: Follow;

  constructor({ filename, code }: SourceFile, tree: Tree, chunks: Chunks) {
    const guardOf = (node: Node, scope: Scope): string | undefined => this.#guardOf(node, scope);
    this.analysis = analyzeFile(tree, { isThorough: true, guardOf });
    this.code = code;
    this.#unit = chunks.add(unitOf(filename, code, this.analysis));
    const resolve = this.plainly.bind(this);
    this.plainAnalysis = { ...this.analysis, resolver: this.#unit.resolver, resolve };
    this.tests = new LikelyTests(this.plainAnalysis, (call) =>
      this.#follow({ ...placeOf(call, this.#unit), node: call.node.callee }, []).some((callee) =>
        TRIES_OUT.test(textOf(callee))
      )
    );

    this.#follow = followers.get(chunks) ?? follower(chunks);
    followers.set(chunks, this.#follow);
  }

  /** What a node is, with no search for guards, which is slow. */
  plainly(node: Node, at: Path): Resolved {
    return this.#unit.resolver.resolve(node, this.analysis.scopeAt(at));
  }

  holdersOf(resolved: Resolved): string[] {
    return holdersOf(resolved, this.#unit.resolver);
  }

  /**
   * A guess: whether it is a module or a plain object, whose method of this name is its own.
   * `unseen`: it is a module, but no such export was found.
   */
  ownsMethod(receiver: Path, name: string): boolean | "unseen" {
    const place = placeOf(receiver, this.#unit);
    const outcomes = this.#follow(place, []);
    if (outcomes.length === 0 || !outcomes.every(isObjectLike)) return false;
    if (this.#follow(place, [name]).length > 0) return true;
    if (outcomes.some(({ kind }) => kind === "exports"))
      return outcomes.some(({ kind }) => kind !== "exports") || "unseen";
    // A trail may go astray, so ending at some object is not enough to pass a call.
    const { values } = this.analysis.resolve(receiver.node, receiver);
    return values.every(({ type }) => type === "other" || type === "nullish");
  }

  #guardOf(node: Node, scope: Scope): string | undefined {
    const outcomes = this.#follow({ node, scope, unit: this.#unit }, []);
    const [first] = outcomes;
    if (outcomes.length === 1 && first.kind === "guard") return first.slug;
    return outcomes.some(({ kind }) => kind === "guard" || kind === "lost") ? UNDECIDED : undefined;
  }
}
