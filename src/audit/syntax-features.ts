// The syntax that one node has, by its names in the catalogue.
import type * as Oxc from "oxc-parser";
import { testsAbove } from "../analysis/feature-tests.js";
import type { Scope } from "../analysis/scope.js";
import type { SyntaxName } from "../catalogue/syntax.js";
import {
  type Construction,
  isFunction,
  lastNameOf,
  literalText,
  nameOf,
  propertyOf
} from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";

const BY_TYPE: Record<string, SyntaxName | undefined> = {
  ArrayPattern: "destructuring",
  ChainExpression: "optional-chaining",
  ImportAttribute: "import-attributes",
  ImportExpression: "dynamic-import",
  ObjectPattern: "destructuring",
  StaticBlock: "static-blocks"
};

const BY_OPERATOR: Record<string, SyntaxName | undefined> = {
  "**": "exponentiation",
  "**=": "exponentiation",
  "??": "nullish-coalescing",
  "??=": "logical-assignment",
  "||=": "logical-assignment",
  "&&=": "logical-assignment"
};

/** A name, or nothing where the node lacks that syntax. */
type MaybeSyntax = SyntaxName | false | undefined;

/** `1_000`. A string's raw text starts with a quote. */
const NUMBER_WITH_SEPARATOR = /^[\d.].*_/;

export function syntaxOf(path: Path, scopeAt: (path: Path) => Scope): SyntaxName[] {
  const node = path.node as unknown as Oxc.Node;
  const found = syntaxByPlace(node, path, scopeAt) ?? syntaxByForm(node);
  return found.filter((name) => typeof name === "string");
}

/** For the nodes whose syntax depends on where they stand. */
function syntaxByPlace(
  node: Oxc.Node,
  path: Path,
  scopeAt: (path: Path) => Scope
): MaybeSyntax[] | undefined {
  const isAtTop = (): boolean => !scopeAt(path).isInside(isFunction);
  switch (node.type) {
    case "SpreadElement":
    case "RestElement":
      return [path.parent?.node.type.startsWith("Object") ? "object-spread" : "spread"];
    case "ForOfStatement":
      return node.await ? ["async-iteration", isAtTop() && "top-level-await"] : ["for-of"];
    case "TemplateLiteral":
      // Only after a tag may a template have an escape that no string can.
      return [
        "template-literals",
        node.quasis.some(({ value }) => value.cooked === null) && "template-escapes"
      ];
    case "NewExpression":
      return [startsModuleWorker(path as Path<Construction>) && "module-workers"];
    case "AwaitExpression":
      return [isAtTop() && "top-level-await"];
    case "MetaProperty":
      if (node.meta.name !== "import") return [];
      return ["import-meta", isUntestedCallOfResolve(path) && "import-meta-resolve"];
    default:
      return undefined;
  }
}

function syntaxByForm(node: Oxc.Node): MaybeSyntax[] {
  switch (node.type) {
    case "ArrowFunctionExpression":
    case "FunctionDeclaration":
    case "FunctionExpression":
      return syntaxOfFunction(node);
    case "ClassDeclaration":
    case "ClassExpression":
      return ["classes", ...node.body.body.flatMap(syntaxOfMember)];
    case "VariableDeclaration":
      return [node.kind !== "var" && (node.kind.endsWith("using") ? "using" : "block-scoping")];
    case "Property":
      return [(node.shorthand || node.computed || node.method) && "object-shorthand"];
    case "CatchClause":
      return [!node.param && "optional-catch"];
    case "ExportAllDeclaration":
      return [node.exported !== null && "export-namespace"];
    case "Literal":
      return [
        "bigint" in node && "bigint-literals",
        NUMBER_WITH_SEPARATOR.test(node.raw ?? "") && "numeric-separators"
      ];
    case "BinaryExpression":
      return [node.left.type === "PrivateIdentifier" ? "private-in" : BY_OPERATOR[node.operator]];
    case "AssignmentExpression":
    case "LogicalExpression":
      return [BY_OPERATOR[node.operator]];
    default:
      return [BY_TYPE[node.type]];
  }
}

function syntaxOfFunction(node: Oxc.Function | Oxc.ArrowFunctionExpression): MaybeSyntax[] {
  return [
    node.type === "ArrowFunctionExpression" && "arrow-functions",
    node.async && (node.generator ? "async-iteration" : "async-functions"),
    !node.async && node.generator && "generators",
    node.params.some(({ type }) => type === "AssignmentPattern") && "default-parameters"
  ];
}

function startsModuleWorker({ node }: Path<Construction>): boolean {
  const type = propertyOf(node.arguments[1], "type");
  return (
    lastNameOf(node.callee) === "Worker" && type !== undefined && literalText(type) === "module"
  );
}

function isUntestedCallOfResolve(importMeta: Path): boolean {
  const { is, parent } = roleOf(importMeta);
  const isResolve = is === "object" && nameOf(parent.node) === "resolve";
  return isResolve && roleOf(parent).is === "callee" && testsAbove(parent).length === 0;
}

function syntaxOfMember(member: Oxc.ClassElement): MaybeSyntax[] {
  const isPrivate = "key" in member && member.key.type === "PrivateIdentifier";
  if (member.type !== "PropertyDefinition") return [isPrivate && "private-methods"];
  if (isPrivate) return ["private-fields"];
  return [member.static ? "static-fields" : "class-fields"];
}
