// The features that a regular expression uses, by their names in the catalogue.
import type * as Regexpp from "@eslint-community/regexpp";
import type { Resolver } from "../analysis/resolver.js";
import type { Scope } from "../analysis/scope.js";
import { isMember, literalText, nameOf, type Node, regExpOf, unwrap } from "../syntax/node.js";
import { loadLate } from "../util/load-late.js";

const regexpp = loadLate<typeof Regexpp>("@eslint-community/regexpp");

/** Without one of these a pattern has none of the features, and need not be parsed. */
const MAY_HAVE_FEATURE = /\(\?[^:=!]|\\[pP]\{/;

export function featuresOfRegExp(pattern: string, flags: string): Set<string> {
  const found = new Set([...flags].map((flag) => `flag-${flag}`));
  if (!MAY_HAVE_FEATURE.test(pattern)) return found;
  const groups = new Set<string>();
  const validator = new (regexpp().RegExpValidator)({
    onLookaroundAssertionEnter: (_, kind) => kind === "lookbehind" && found.add(kind),
    onUnicodePropertyCharacterSet: () => found.add("unicode-properties"),
    onModifiersEnter: () => found.add("modifiers"),
    // A pattern with a name in it is read twice.
    onPatternEnter: () => groups.clear(),
    onCapturingGroupEnter(_, name) {
      if (name === null) return;
      found.add(groups.has(name) ? "duplicate-named-groups" : "named-groups");
      groups.add(name);
    }
  });
  try {
    const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
    validator.validatePattern(pattern, 0, pattern.length, mode);
  } catch {
    // A pattern with unknown parts may not parse. What came before the fault still counts.
  }
  return found;
}

/** What a piece of a pattern shows of lookbehind and named groups. */
export const featuresInText = (text: string): Set<string> =>
  new Set(
    text
      .split("(?<")
      .slice(1)
      .map((rest) => (/^[=!]/.test(rest) ? "lookbehind" : "named-groups"))
  );

/** Gives each capturing group the name that `names` has for its number. */
export function withNames(pattern: string, names: Map<unknown, string | undefined>): string {
  let groups = 0;
  return pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]|\(\??/gs, (token) =>
    token === "(" && names.has(++groups) ? `(?<${names.get(groups)}>` : token
  );
}

/** Stands for a part of a pattern that is only known when the program runs. */
const UNKNOWN_PART = "\ufffd";

const MOST_PARTS = 200;

/** The text of an argument of `RegExp`, as far as it is made of constants. */
export function patternIn(start: Node, at: Scope, resolver: Resolver): string {
  let left = MOST_PARTS;
  function textOf(wrapped: Node, scope: Scope): string {
    if (left-- <= 0) return UNKNOWN_PART;
    const { constant, values } = resolver.resolve(wrapped, scope);
    if (typeof constant?.value === "string") return constant.value;
    const origin = values.length === 1 ? values[0].origin : undefined;
    if (!origin || !("node" in origin) || origin.keys.length > 0) return UNKNOWN_PART;
    const { node } = origin;
    const of = (part: Node): string => textOf(part, origin.scope);
    if (node.type === "BinaryExpression" && node.operator === "+")
      return of(node.left) + of(node.right);
    if (isMember(node) && nameOf(node) === "source") return of(node.object);
    const isRaw = node.type === "TaggedTemplateExpression" && nameOf(node.tag) === "raw";
    const template = isRaw ? node.quasi : node;
    if (template.type !== "TemplateLiteral") return regExpOf(node)?.pattern ?? UNKNOWN_PART;
    return template.quasis
      .map(
        ({ value }, index) =>
          (index > 0 ? of(template.expressions[index - 1]) : "") +
          (isRaw ? value.raw : value.cooked)
      )
      .join("");
  }
  return textOf(start, at);
}

/** Undefined unless all of it is known, and it can be replaced with that text. */
export function constantPatternIn(start: Node, at: Scope, resolver: Resolver): string | undefined {
  const text = isInert(start) ? patternIn(start, at, resolver) : UNKNOWN_PART;
  return text.includes(UNKNOWN_PART) ? undefined : text;
}

/** It has no effect, and no site inside. */
function isInert(wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (node.type === "BinaryExpression") return isInert(node.left) && isInert(node.right);
  if (node.type === "TemplateLiteral") return node.expressions.every(isInert);
  if (node.type === "TaggedTemplateExpression") return isInert(node.quasi);
  return node.type === "Identifier" || literalText(node) !== undefined;
}
