import type { types } from "@babel/core";
import { DESTRUCTURED, EXTENSION } from "../../catalogue/guard-names.js";
import type { HelperReference, Prelude } from "../../plan/prelude/plan-prelude.js";
import type { GuardCall } from "../../plan/rewrite.js";

export type Types = typeof types;

/** Builds calls to the prelude's helpers. */
export class Builder {
  /** Every identifier made here, for Babel's scope to be told of. */
  readonly made = new Set<types.Node>();

  constructor(
    readonly t: Types,
    private readonly prelude: Prelude
  ) {}

  temporary(): types.Identifier {
    return this.#name(this.prelude.temporary as string);
  }

  call(slug: string, values: types.Expression[]): types.CallExpression {
    // Node literals, as the `types` builders spend more on validation than the rewrite takes.
    return { type: "CallExpression", callee: this.#helper(slug), arguments: values };
  }

  /** `value` becomes `_withTrim(value)`, or `_extension(value, "fulltrim", _fulltrim)`. */
  guard(value: types.Expression, guards: readonly GuardCall[]): types.Expression {
    return guards.reduce((inner, { name, slug }) => {
      const extra = slug === EXTENSION ? [this.t.stringLiteral(name), this.#extension(name)] : [];
      return this.call(slug, [inner, ...extra]);
    }, value);
  }

  /** `source` becomes `_destructured(source, ["trim", _withTrim])`. */
  view(source: types.Expression, guards: readonly GuardCall[]): types.Expression {
    const entries = guards.map(({ name, slug }) =>
      this.t.arrayExpression([
        this.t.stringLiteral(name),
        this.#helper(slug),
        ...(slug === EXTENSION ? [this.#extension(name)] : [])
      ])
    );
    return this.call(DESTRUCTURED, [source, ...entries]);
  }

  #extension(name: string): types.Identifier {
    return this.#name(this.prelude.extensions.get(name) as string);
  }

  #helper(slug: string): types.Expression {
    const { local, member } = this.prelude.helpers.get(slug) as HelperReference;
    const name = this.#name(local);
    if (!member) return name;
    return this.t.memberExpression(this.t.callExpression(name, []), this.t.identifier(member));
  }

  #name(name: string): types.Identifier {
    const identifier: types.Identifier = { type: "Identifier", name };
    this.made.add(identifier);
    return identifier;
  }
}
