import {
  childAt,
  type ChildKeys,
  declarationIn,
  identifierName,
  isFunction,
  isProperty,
  isTransparent,
  literalText,
  nameOf,
  type Node,
  type Variables
} from "../syntax/node.js";
import { GLOBAL_OBJECTS, SCRIPT_GLOBALS } from "./names.js";

/** What the source says of a name where it declares it. */
export interface Declaration {
  kind: "const" | "variable" | "callable" | "namespace" | "import" | "rest" | "unknown";
  init?: Node | null;
  annotation?: Node | null;
  /** For a name in an object pattern: what the pattern is given, and the keys that lead to the name. */
  taken?: { from: Node; keys: string[] };
  /** The module that an import names. */
  source?: string;
  /** The name that it has there. */
  imported?: string;
}

type Declare = (name: string, declaration: Declaration) => void;

const HOST_NAMES = new Set(["String", ...GLOBAL_OBJECTS, ...SCRIPT_GLOBALS]);

/** For each statement that can hold a `var`, the fields where it can be. */
const MAY_HOLD_VAR: ChildKeys = {
  BlockStatement: ["body"],
  CatchClause: ["body"],
  DoWhileStatement: ["body"],
  ExportNamedDeclaration: ["declaration"],
  ForInStatement: ["left", "body"],
  ForOfStatement: ["left", "body"],
  ForStatement: ["init", "body"],
  IfStatement: ["consequent", "alternate"],
  LabeledStatement: ["body"],
  SwitchCase: ["consequent"],
  SwitchStatement: ["cases"],
  TryStatement: ["block", "handler", "finalizer"],
  WhileStatement: ["body"],
  WithStatement: ["body"]
};

/** The names that a scope's node declares. `ownsVars`: `var` declarations below it rise to it. */
export function declarationsOf(scope: Node, ownsVars: boolean): Map<string, Declaration> {
  const declared = new Map<string, Declaration>();
  const declare: Declare = (name, declaration) => {
    declared.set(name, declared.has(name) ? { kind: "unknown" } : declaration);
  };

  if (isFunction(scope)) {
    for (const parameter of scope.params) declareParameter(parameter, declare);
  } else if (scope.type === "CatchClause" && scope.param) {
    declarePattern(scope.param, { kind: "unknown" }, declare);
  }
  const ownName =
    (scope.type === "FunctionExpression" || scope.type === "ClassExpression") && scope.id?.name;
  if (ownName && !declared.has(ownName)) declare(ownName, { kind: "callable" });
  const statements = statementsOf(scope);
  for (const statement of statements) declareLexical(statement, declare);
  if (ownsVars) declareVars(statements, declare);
  return declared;
}

/** Calls `visit` with each name that a pattern binds or assigns. */
export function eachName(pattern: Node | null | undefined, visit: (name: string) => void): void {
  if (!pattern) return;
  if (pattern.type === "Identifier") return visit(pattern.name);
  if (pattern.type === "AssignmentPattern") return eachName(pattern.left, visit);
  if (pattern.type === "RestElement") return eachName(pattern.argument, visit);
  if (isProperty(pattern)) return eachName(pattern.value, visit);
  if (isTransparent(pattern)) return eachName(pattern.expression, visit);
  if (pattern.type === "ArrayPattern") for (const part of pattern.elements) eachName(part, visit);
  if (pattern.type === "ObjectPattern")
    for (const part of pattern.properties) eachName(part, visit);
}

function statementsOf(scope: Node): Node[] {
  if (scope.type === "SwitchStatement") return scope.cases.flatMap(({ consequent }) => consequent);
  if (scope.type === "ForStatement") return scope.init ? [scope.init] : [];
  if (scope.type === "ForInStatement" || scope.type === "ForOfStatement") return [scope.left];
  return "body" in scope && Array.isArray(scope.body) ? scope.body : [];
}

function declareParameter(parameter: Node, declare: Declare): void {
  if (parameter.type === "TSParameterProperty")
    return declareParameter(parameter.parameter, declare);
  if (parameter.type === "RestElement") {
    return declarePattern(parameter.argument, { kind: "rest" }, declare);
  }
  const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  declarePattern(target, { kind: "variable" }, declare);
}

function declarePattern(target: Node, { kind, init }: Declaration, declare: Declare): void {
  if (target.type === "Identifier") {
    declare(target.name, { kind, init, annotation: target.typeAnnotation });
  } else {
    declareTaken(target, init ? { from: init, keys: [] } : undefined, declare);
  }
}

function declareTaken(target: Node, taken: Declaration["taken"], declare: Declare): void {
  if (target.type !== "ObjectPattern") {
    const known = target.type === "Identifier" ? taken : undefined;
    return eachName(target, (name) => declare(name, { kind: "unknown", taken: known }));
  }
  for (const property of target.properties) {
    const key = nameOf(property);
    const inner = taken && key !== undefined ? { ...taken, keys: [...taken.keys, key] } : undefined;
    declareTaken(isProperty(property) ? property.value : property, inner, declare);
  }
}

function declareVariables({ declarations, kind }: Variables, declare: Declare): void {
  for (const { id, init } of declarations) {
    declarePattern(id, { kind: kind === "const" ? "const" : "variable", init }, declare);
  }
}

function declareLexical(statement: Node, declare: Declare): void {
  if (!statement.type.endsWith("Declaration")) return;
  const node = declarationIn(statement);
  if (node.type === "VariableDeclaration" && node.declare) {
    // It tells a type, and creates nothing that could hide a global.
    declareVariables(
      node,
      (name, declaration) => HOST_NAMES.has(name) || declare(name, declaration)
    );
  }
  if ("declare" in node && node.declare) return;
  if ("importKind" in node && (node.importKind === "type" || node.importKind === "typeof")) return;
  switch (node.type) {
    case "VariableDeclaration":
      if (node.kind !== "var") declareVariables(node, declare);
      break;
    case "ImportDeclaration":
      for (const { type, local, imported, importKind } of node.specifiers) {
        const kind = type === "ImportNamespaceSpecifier" ? "namespace" : "import";
        const name = imported ? (identifierName(imported) ?? literalText(imported)) : "default";
        if (importKind !== "type")
          declare(local.name, { kind, source: literalText(node.source), imported: name });
      }
      break;
    case "FunctionDeclaration":
    case "ClassDeclaration":
      if (node.id) declare(node.id.name, { kind: "callable", init: node });
      break;
    case "EnumDeclaration":
    case "TSEnumDeclaration":
    case "TSImportEqualsDeclaration":
    case "TSModuleDeclaration":
      if (node.id.type === "Identifier") declare(node.id.name, { kind: "unknown" });
  }
}

function declareVars(statements: Node[], declare: Declare): void {
  const pending: (Node | null | undefined)[] = [...statements];
  while (pending.length > 0) {
    const node = pending.pop();
    if (!node) continue;
    const { type } = node;
    if (type === "VariableDeclaration" && node.kind === "var" && !node.declare)
      declareVariables(node, declare);
    for (const key of MAY_HOLD_VAR[type] ?? []) {
      const child = childAt(node, key);
      if (!Array.isArray(child)) pending.push(child);
      else for (const item of child) pending.push(item);
    }
  }
}
