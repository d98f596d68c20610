// Whether code runs only after the program has seen that a built-in is there:
//
//   typeof globalThis === "object" ? globalThis : self
//   Object.hasOwn && Object.hasOwn(a, b)
import { nameIn } from "../catalogue/built-ins.js";
import {
  identifierName,
  isMember,
  isNullish,
  literalText,
  nameOf,
  type Node,
  type Operation,
  unwrap
} from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import type { Analysis } from "./analyze-file.js";
import { isEquality } from "./usage.js";
import { isGlobal, soleValue } from "./value.js";

/** Tells what a test shows, if it has the given outcome. */
export type Proves = (test: Node, outcome: boolean) => boolean;

export type Test = [test: Node, outcome: boolean, at: Path];

/** Each site in a long `else if` has all the earlier tests above it. Further ones excuse no site. */
const MOST_TESTS = 16;

/** The tests that lead to this place, each with the outcome that it had. Innermost first. */
export function testsAbove(path: Path): Test[] {
  const tests: Test[] = [];
  for (let inner = path; inner.parent && tests.length < MOST_TESTS; inner = inner.parent) {
    const { node, parent } = inner;
    const around = parent.node;
    if (around.type === "ConditionalExpression" || around.type === "IfStatement") {
      if (node !== around.test) tests.push([around.test, node === around.consequent, parent]);
    } else if (around.type === "LogicalExpression" && node === around.right) {
      if (around.operator !== "??") tests.push([around.left, around.operator === "&&", parent]);
    }
  }
  return tests;
}

/** Sees through `!`, `&&` and `||` to the simple tests. */
export function implies(wrapped: Node, outcome: boolean, proves: Proves): boolean {
  const test = unwrap(wrapped);
  if (test.type === "UnaryExpression" && test.operator === "!")
    return implies(test.argument, !outcome, proves);
  if (test.type !== "LogicalExpression" || test.operator === "??") return proves(test, outcome);
  // A long list of tests leans left, and must not fill the stack.
  const sides: Node[] = [];
  let rest: Node = test;
  for (; rest.type === "LogicalExpression" && rest.operator === test.operator; rest = rest.left)
    sides.push(rest.right);
  const holds = (side: Node): boolean => implies(side, outcome, proves);
  // If `a && b` was true, or `a || b` was false, then so was each side.
  const allHadIt = test.operator === "&&" ? outcome : !outcome;
  return allHadIt ? [...sides, rest].some(holds) : [...sides, rest].every(holds);
}

/** A comparison, turned so that its literal is on the right: `"u" > typeof x` is `typeof x < "u"`. */
interface Comparison {
  subject: Node;
  operator: string;
  other: Node;
}

const MIRRORED: Record<string, string | undefined> = { "<": ">", ">": "<" };

function comparisonIn({ left, operator, right }: Operation): Comparison {
  const [first, second] = [unwrap(left), unwrap(right)];
  return literalText(first) !== undefined || isNullish(first)
    ? { subject: second, operator: MIRRORED[operator] ?? operator, other: first }
    : { subject: first, operator, other: second };
}

/** The expression that a simple test shows to be defined, if it has this outcome. */
export function shownDefinedBy(
  test: Node,
  outcome: boolean
): { subject: Node; byType: boolean } | undefined {
  if (test.type !== "BinaryExpression")
    return outcome ? { subject: test, byType: false } : undefined;
  const comparison = comparisonIn(test);
  const { subject } = comparison;
  if (subject.type !== "UnaryExpression" || subject.operator !== "typeof")
    return rulesOutUndefined(comparison, outcome) ? { subject, byType: false } : undefined;
  return rulesOutTypeUndefined(comparison, outcome)
    ? { subject: unwrap(subject.argument), byType: true }
    : undefined;
}

const showsEqual = (operator: string, outcome: boolean): boolean =>
  isEquality(operator) && operator.startsWith("=") === outcome;

const showsUnequal = (operator: string, outcome: boolean): boolean =>
  showsEqual(operator, !outcome);

/** `x != null` and `x !== undefined` do, but `x !== null` does not. */
function rulesOutUndefined({ operator, other }: Comparison, outcome: boolean): boolean {
  const isLoose = operator === "==" || operator === "!=";
  const coversUndefined = isNullish(other) && (isLoose || !other.type.endsWith("Literal"));
  return coversUndefined && showsUnequal(operator, outcome);
}

function rulesOutTypeUndefined({ operator, other }: Comparison, outcome: boolean): boolean {
  const type = literalText(other);
  // Minifiers write `typeof x < "u"` for `typeof x !== "undefined"`.
  if (type === "u" && operator === "<") return outcome;
  if (type === "u" && operator === ">") return !outcome;
  if (type === "undefined") return showsUnequal(operator, outcome);
  return type !== undefined && showsEqual(operator, outcome);
}

/** Only a test that the rules leave unguarded counts, as any other sees the ponyfill. */
export function isKnownPresent(path: Path, fullName: string, file: Analysis): boolean {
  return testsAbove(path).some(([test, outcome, at]) =>
    implies(test, outcome, (simple, result) => {
      const { subject, byType } = shownDefinedBy(simple, result) ?? {};
      const name = subject && (nameOf(subject) ?? (byType ? identifierName(subject) : undefined));
      if (!subject || name !== nameIn(fullName)) return false;
      if (isMember(subject) && literalText(subject.object) !== undefined)
        return fullName === `String.prototype.${name}`;
      const isVariable = subject.type === "Identifier" && file.scopeAt(at).lookUp(name);
      return !isVariable && isGlobal(soleValue(file.resolve(subject, at)), fullName);
    })
  );
}
