import type { Call, FunctionNode, Member, Node, Property, Transparent } from "./node-types.js";

export type * from "./node-types.js";

/** For each type of node, the fields that hold its children. */
export type ChildKeys = Readonly<Record<string, readonly string[] | undefined>>;

const TRANSPARENT = new Set<Node["type"]>([
  "AsConstExpression",
  "AsExpression",
  "ChainExpression",
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSInstantiationExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
  "TypeCastExpression"
]);

const FUNCTIONS = new Set<Node["type"]>([
  "ArrowFunctionExpression",
  "ClassMethod",
  "ClassPrivateMethod",
  "FunctionDeclaration",
  "FunctionExpression",
  "ObjectMethod"
]);

export const isTransparent = (node: Node): node is Transparent => TRANSPARENT.has(node.type);

export const isFunction = (node: Node): node is FunctionNode => FUNCTIONS.has(node.type);

export const isMember = (node: Node): node is Member =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

export const isCall = (node: Node): node is Call =>
  node.type === "CallExpression" || node.type === "OptionalCallExpression";

export type Construction = Node & { callee: Node; arguments: Node[] };

/** A call or a `new`. */
export const isConstruction = (node: Node): node is Construction =>
  isCall(node) || node.type === "NewExpression";

export const isClass = (
  node: Node
): node is Extract<Node, { type: "ClassDeclaration" | "ClassExpression" }> =>
  node.type === "ClassDeclaration" || node.type === "ClassExpression";

export const isProperty = (node: Node): node is Property =>
  node.type === "Property" || node.type === "ObjectProperty";

export const isOptionalLink = (node: Node): boolean =>
  (isMember(node) || isCall(node)) && node.optional === true;

export const isUnary = (node: Node | undefined, operator: string): boolean =>
  node?.type === "UnaryExpression" && node.operator === operator;

export const identifierName = (node: Node | null | undefined): string | undefined =>
  node?.type === "Identifier" ? node.name : undefined;

export const isIdentifier = (node: Node, name: string): boolean => identifierName(node) === name;

export function isNullish(node: Node): boolean {
  return (
    isIdentifier(node, "undefined") ||
    isUnary(node, "void") ||
    node.type === "NullLiteral" ||
    (node.type === "Literal" && node.value === null && !("regex" in node))
  );
}

/** False for the commonest leaves, which are nearly half of any tree. */
export function hasCodeInside(node: Node): boolean {
  const { type } = node;
  if (type === "Identifier") return Boolean(node.decorators?.length);
  return type !== "Literal" && type !== "StringLiteral" && type !== "NumericLiteral";
}

export function unwrap(node: Node): Node {
  while (isTransparent(node)) node = node.expression;
  return node;
}

/** The text of a string literal, or of a template without substitutions. */
export function literalText(wrapped: Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === "TemplateLiteral") {
    return node.expressions.length === 0 ? (node.quasis[0].value.cooked ?? undefined) : undefined;
  }
  const isLiteral = node.type === "Literal" || node.type === "StringLiteral";
  return isLiteral && typeof node.value === "string" ? node.value : undefined;
}

/** What a template's parts hold. A tag may read them as they are written, so both forms count. */
export const partsOfTemplate = ({ quasis }: Extract<Node, { type: "TemplateLiteral" }>): string[] =>
  quasis.flatMap(({ value: { raw, cooked } }) => (cooked && cooked !== raw ? [raw, cooked] : raw));

/** The name that a member access or a property has, if the source spells it out. */
export function nameOf(node: Node): string | undefined {
  if (!isMember(node) && !isProperty(node) && node.type !== "ObjectMethod") return undefined;
  const key = isMember(node) ? node.property : node.key;
  return !node.computed && key.type === "Identifier" ? key.name : literalText(key);
}

/** The value that an object literal gives a key. */
export function propertyOf(object: Node | undefined, key: string): Node | undefined {
  const properties = object?.type === "ObjectExpression" ? object.properties : [];
  return properties.filter(isProperty).findLast((one) => nameOf(one) === key)?.value;
}

/** The `b` of `b` and of `a.b`. */
export const lastNameOf = (node: Node): string | undefined =>
  identifierName(unwrap(node)) ?? nameOf(unwrap(node));

/** What a statement declares, be it exported or not. */
export const declarationIn = (statement: Node): Node =>
  ("declaration" in statement && statement.declaration) || statement;

export function childAt(node: Node, key: string): Node | (Node | null)[] | null | undefined {
  return (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
}

export const PLAIN_NAME = /^[a-z_$][\w$]*$/i;

/** As the names of built-in classes are. */
export const isCapitalized = (name: string): boolean => /^[A-Z]/.test(name);

/** No `define` has a longer name. A longer chain is no dotted path, which keeps it cheap to ask about. */
export const MOST_PATH_LENGTH = 200;

/** `process.env.MODE` as text, and its first name, which `import.meta` lacks. */
export function dottedPath(wrapped: Node): { text: string; root?: string } | undefined {
  let tail = "";
  let node = unwrap(wrapped);
  for (; isMember(node); node = unwrap(node.object)) {
    const name = nameOf(node) ?? "";
    // `a?.b` would be written back as `a.b`, which may throw.
    if (node.optional || !PLAIN_NAME.test(name) || tail.length > MOST_PATH_LENGTH) return undefined;
    tail = `.${name}${tail}`;
  }
  if (node.type === "Identifier") return { text: node.name + tail, root: node.name };
  const isMeta = node.type === "MetaProperty" && node.meta.name === "import";
  return isMeta ? { text: `import.meta${tail}` } : undefined;
}

/** Such as `"use strict"`, in ESTree. Babel keeps those apart from the statements. */
export const isDirective = (statement: Node): boolean =>
  statement.type === "ExpressionStatement" && typeof statement.directive === "string";

/** The pattern and the flags of a regular expression literal. */
export function regExpOf(node: Node): { pattern: string; flags: string } | undefined {
  if (node.type === "RegExpLiteral") return node;
  return node.type === "Literal" ? node.regex : undefined;
}

export function isModuleStatement(node: Node): boolean {
  if (node.type === "ImportDeclaration") return (node.importKind ?? "value") === "value";
  const kind = "exportKind" in node ? node.exportKind : undefined;
  return /^Export\w+Declaration$/.test(node.type) && (kind ?? "value") === "value";
}

/** The span of an `export` or of a parameter can start after its decorators. */
export function startOf(node: Node): number {
  const decorator = declarationIn(node).decorators?.[0];
  return decorator ? Math.min(decorator.start, node.start) : node.start;
}
