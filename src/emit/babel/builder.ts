import type { types } from "@babel/core";
import {
  DESTRUCTURED,
  EXTENSION,
  REGEXP_LITERAL,
  REGEXP_TEXT
} from "../../catalogue/guard-names.js";
import { markOf } from "../../catalogue/marks.js";
import type { HelperReference, Prelude } from "../../plan/prelude/plan-prelude.js";
import type { Bring, GuardCall, Literal } from "../../plan/rewrite.js";
import type { Needs } from "../../rules/site.js";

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

  /** `value` becomes `_trim.ponyfill(value)`, or `_extension.ponyfill(value, "fulltrim", …)`. */
  guard(value: types.Expression, guards: readonly GuardCall[]): types.Expression {
    return guards.reduce((inner, { name, slug }) => {
      const extra =
        slug === EXTENSION ? [this.t.stringLiteral(name), ...this.#extension(name)] : [];
      return this.call(slug, [inner, ...extra]);
    }, value);
  }

  /** `source` becomes `_destructured(source, ["trim", _trim.ponyfill])`. */
  view(source: types.Expression, guards: readonly GuardCall[]): types.Expression {
    const entries = guards.map(({ name, slug }) =>
      this.t.arrayExpression([
        this.t.stringLiteral(name),
        this.#helper(slug),
        ...(slug === EXTENSION ? this.#extension(name) : [])
      ])
    );
    return this.call(DESTRUCTURED, [source, ...entries]);
  }

  /** `literal("source", "flags", needs)` */
  literal({ source, flags, needs }: Literal): types.Expression {
    const texts = [source, flags].map((text) => this.t.stringLiteral(text));
    return this.call(REGEXP_LITERAL, [...texts, ...this.#needs(needs)]);
  }

  /** `text("reason", needs);` */
  bring({ reason, needs }: Bring): types.Statement {
    const values = [this.t.stringLiteral(reason), ...this.#needs(needs)];
    return this.t.expressionStatement(this.call(REGEXP_TEXT, values));
  }

  #needs({ properties, fallbacks }: Needs): types.Expression[] {
    const { t } = this;
    const pair = (text: string, value: types.Expression): types.Expression =>
      t.arrayExpression([t.stringLiteral(text), value]);
    const data = properties.map(({ written, slug }) => pair(written, this.#helper(slug)));
    const older = fallbacks.map(({ key, source, flags }) =>
      pair(key, pair(source, t.stringLiteral(flags)))
    );
    const { refused } = this.prelude;
    if (refused)
      return [t.arrayExpression(data), t.arrayExpression(older), t.stringLiteral(refused)];
    if (older.length > 0) return [t.arrayExpression(data), t.arrayExpression(older)];
    return data.length > 0 ? [t.arrayExpression(data)] : [];
  }

  /** The user's function, and its name as a key, which follows the call through a mangler. */
  #extension(name: string): types.Expression[] {
    const { t } = this;
    const asKey = t.objectProperty(t.identifier(name), t.numericLiteral(0));
    return [this.#name(this.prelude.extensions.get(name) as string), t.objectExpression([asKey])];
  }

  #helper(slug: string): types.Expression {
    const { local, member } = this.prelude.helpers.get(slug) as HelperReference;
    const name = this.#name(local);
    const whole = member ? this.#member(this.t.callExpression(name, []), member) : name;
    const mark = markOf(slug);
    return mark ? this.#member(whole, mark) : whole;
  }

  #member(object: types.Expression, name: string): types.MemberExpression {
    return {
      type: "MemberExpression",
      object,
      property: { type: "Identifier", name },
      computed: false
    };
  }

  #name(name: string): types.Identifier {
    const identifier: types.Identifier = { type: "Identifier", name };
    this.made.add(identifier);
    return identifier;
  }
}
