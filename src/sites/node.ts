/**
 * The fields that the rules read, from an ESTree or a Babel tree. Which of them a node has
 * depends on its `type`.
 */
export interface Node {
  type: string;
  start: number;
  end: number;
  name: string;
  kind?: string;
  operator?: string;
  computed?: boolean;
  optional?: boolean;
  declare?: boolean;
  await?: boolean;
  importKind?: string;
  exportKind?: string;
  extra?: { parenthesized?: boolean };
  value?: unknown;
  alternate: Node;
  argument: Node;
  arguments: Node[];
  body: Node | Node[];
  callee: Node;
  cases: { consequent: Node[] }[];
  consequent: Node;
  declaration?: Node | null;
  declarations: Node[];
  decorators?: Node[] | null;
  elements: (Node | null)[];
  expression: Node;
  expressions: Node[];
  id?: Node | null;
  init?: Node | null;
  key: Node;
  left: Node;
  local: Node;
  meta: Node;
  object: Node;
  param?: Node | null;
  parameter: Node;
  params: Node[];
  properties: Node[];
  property: Node;
  quasis: { value: { cooked?: string | null } }[];
  right: Node;
  source: Node;
  specifiers: Node[];
  typeAnnotation?: Node | null;
  typeName?: Node;
}

/** For each type of node, the fields that hold its children. */
export type ChildKeys = Readonly<Record<string, readonly string[] | undefined>>;

/** Nodes that only group or annotate their `expression`. */
const TRANSPARENT = new Set([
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

const FUNCTIONS = new Set([
  "ArrowFunctionExpression",
  "ClassMethod",
  "ClassPrivateMethod",
  "FunctionDeclaration",
  "FunctionExpression",
  "ObjectMethod"
]);

export const isTransparent = ({ type }: Node): boolean => TRANSPARENT.has(type);

export const isFunction = ({ type }: Node): boolean => FUNCTIONS.has(type);

export const isMember = ({ type }: Node): boolean =>
  type === "MemberExpression" || type === "OptionalMemberExpression";

export const isCall = ({ type }: Node): boolean =>
  type === "CallExpression" || type === "OptionalCallExpression";

export const isIdentifier = (node: Node, name: string): boolean =>
  node.type === "Identifier" && node.name === name;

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

export const keyOf = (node: Node): Node => (isMember(node) ? node.property : node.key);

/** The name that a member access or a pattern's property reads, if the source spells it out. */
export function nameOf(node: Node): string | undefined {
  const key = keyOf(node);
  return !node.computed && key.type === "Identifier" ? key.name : literalText(key);
}

export function childAt(node: Node, key: string): Node | (Node | null)[] | null | undefined {
  return (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
}
