import {
  identifierName,
  isCall,
  isMember,
  isNullish,
  isTransparent,
  literalText,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
import { ARRAY_TYPE_NAMES, GLOBAL_OBJECTS, RETURN_STRINGS } from "./names.js";
import type { Binding, Scope } from "./scope.js";

/** What the source alone shows a value to be; undefined if it could be anything. */
export type Evidence =
  "string" | "String" | "String.prototype" | "global object" | "array" | "other" | undefined;

/** Bounds the work for each site, so that a long chain or a circle of constants stays cheap. */
const MOST_STEPS = 24;

const MOST_GUESSES = 6;

const NON_STRINGS = new Set([
  "ArrowFunctionExpression",
  "BigIntLiteral",
  "BooleanLiteral",
  "ClassExpression",
  "FunctionExpression",
  "JSXElement",
  "JSXFragment",
  "Literal",
  "NullLiteral",
  "NumericLiteral",
  "ObjectExpression",
  "RegExpLiteral"
]);
const ARRAY_TYPES = /^(TS(Array|Tuple)Type|(Array|Tuple)TypeAnnotation)$/;

export function evidenceOf(node: Node, scope: Scope, budget = { steps: MOST_STEPS }): Evidence {
  if (budget.steps-- <= 0) return undefined;
  const of = (other: Node): Evidence => evidenceOf(other, scope, budget);

  if (isTransparent(node)) {
    // A cast may lie, so it can add a guard but never take one away.
    return (
      of(node.expression) ?? (annotated(node.typeAnnotation) === "string" ? "string" : undefined)
    );
  }
  if (isMember(node)) {
    const name = nameOf(node);
    if (name === "prototype") return of(node.object) === "String" ? "String.prototype" : undefined;
    const ofGlobal = name === undefined ? undefined : globalNamed(name);
    return ofGlobal && of(node.object) === "global object" ? ofGlobal : undefined;
  }
  if (isCall(node) || node.type === "NewExpression") {
    return returnsString(node.callee, scope, of) ? "string" : undefined;
  }
  switch (node.type) {
    case "Identifier": {
      const binding = scope.lookUp(node.name);
      if (!binding) return globalNamed(node.name);
      const evidence = evidenceOfBinding(binding, budget);
      // A wrong guess at a string only adds a guard.
      const mayChange =
        (evidence === "other" || evidence === "array") && scope.sharesWithOtherScripts(binding);
      return evidence && !mayChange && binding.scope.isConstant(node.name, binding)
        ? evidence
        : undefined;
    }
    case "TemplateLiteral":
      return "string";
    case "ArrayExpression":
      return "array";
    case "UnaryExpression":
      return node.operator === "typeof" ? "string" : "other";
    case "BinaryExpression":
      if (node.operator !== "+") return undefined;
      return of(node.right) === "string" || of(node.left) === "string" ? "string" : undefined;
    case "ConditionalExpression": {
      const evidence = of(node.consequent);
      return evidence && evidence === of(node.alternate) ? evidence : undefined;
    }
    case "SequenceExpression":
      return of(node.expressions[node.expressions.length - 1]);
    default:
      if (literalText(node) !== undefined) return "string";
      return NON_STRINGS.has(node.type) ? "other" : undefined;
  }
}

/**
 * Whether the value may well be `String` or its prototype, though nothing proves it. A guard tests
 * its value, so this can add one, but must not take one away.
 */
export function guessOf(wrapped: Node, scope: Scope, steps = MOST_GUESSES): Evidence {
  const node = unwrap(wrapped);
  if (steps === 0) return undefined;
  const of = (other: Node, at = scope): Evidence => guessOf(other, at, steps - 1);
  const through = (owner: () => Evidence, key?: string): Evidence => {
    if (key === "String") return "String";
    return key === "prototype" && owner() === "String" ? "String.prototype" : undefined;
  };
  if (isMember(node)) return through(() => of(node.object), nameOf(node));
  if (node.type === "AssignmentExpression") return of(node.right);
  if (node.type === "LogicalExpression") return of(node.left) ?? of(node.right);
  if (node.type !== "Identifier") return undefined;

  const binding = scope.lookUp(node.name);
  if (binding?.kind === "callable") return undefined;
  if (binding?.taken) {
    const { from, keys } = binding.taken;
    return keys.reduce<() => Evidence>(
      (owner, key) => () => through(owner, key),
      () => of(from, binding.scope)
    )();
  }
  const given = binding?.scope.argumentFor(node.name);
  if (given) return of(given, binding?.scope.parent);
  if (binding?.init) return of(binding.init, binding.scope);
  return node.name === "String" ? "String" : undefined;
}

function globalNamed(name: string): Evidence {
  if (name === "String") return "String";
  return GLOBAL_OBJECTS.has(name) ? "global object" : undefined;
}

function returnsString(callee: Node, scope: Scope, of: (node: Node) => Evidence): boolean {
  if (isMember(callee) && RETURN_STRINGS.has(nameOf(callee) ?? "")) {
    const receiver = of(callee.object);
    return receiver === "string" || receiver === "String";
  }
  // Most callees are declared functions, and proving one constant would read its whole scope.
  if (callee.type === "Identifier" && scope.lookUp(callee.name)?.kind === "callable") return false;
  return of(callee) === "String";
}

function evidenceOfBinding(binding: Binding, budget: { steps: number }): Evidence {
  const { kind, init, annotation, scope } = binding;
  if (kind === "namespace" || kind === "callable") return "other";
  if (kind === "rest") return "array";
  // A name that starts as nothing is there to be assigned, if only by another script.
  if (init && isNullish(unwrap(init))) return annotated(annotation);
  return (init ? evidenceOf(init, scope, budget) : undefined) ?? annotated(annotation);
}

function annotated(type: Node | null | undefined): Evidence {
  switch (type?.type) {
    case "TypeAnnotation":
    case "TSTypeAnnotation":
    case "TSParenthesizedType":
      return annotated(type.typeAnnotation);
    case "TSTypeOperator":
      return type.operator === "readonly" ? annotated(type.typeAnnotation) : undefined;
    case "TSStringKeyword":
    case "StringTypeAnnotation":
      return "string";
    case "TSTypeReference":
    case "GenericTypeAnnotation": {
      const name = identifierName(type.type === "TSTypeReference" ? type.typeName : type.id);
      return ARRAY_TYPE_NAMES.has(name ?? "") ? "array" : undefined;
    }
    default:
      return ARRAY_TYPES.test(type?.type ?? "") ? "array" : undefined;
  }
}
