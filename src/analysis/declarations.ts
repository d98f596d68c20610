import { BARE_NAMES, OWNERS } from "../catalogue/built-ins.js";
import { GLOBAL_OBJECTS, SCRIPT_GLOBALS } from "../catalogue/names.js";
import {
  type ChildKeys,
  declarationIn,
  identifierName,
  isFunction,
  isProperty,
  isTransparent,
  literalText,
  type LoopOverValues,
  nameOf,
  type Node,
  type Variables
} from "../syntax/node.js";
import { directRoleOf } from "../syntax/role.js";
import { type Path, walk } from "../syntax/walk.js";
import { addTo } from "../util/add-to.js";

/** What the source says of a name where it declares it. */
export interface Declaration {
  kind: "variable" | "parameter" | "rest" | "function" | "import" | "unknown";
  /** Nothing can assign to it. */
  isConstant?: boolean;
  /** Its first value, or what its pattern is given. */
  init?: Node | null;
  /** The properties that lead from `init`, or from an imported module, to the name. */
  keys?: string[];
  /** Where a `var` stands, which may be below the scope that it belongs to. */
  place?: Path;
  annotation?: Node | null;
  /** The module that an import names. */
  specifier?: string;
}

type Declare = (name: string, declaration: Declaration) => void;

const isHostName = (name: string): boolean =>
  OWNERS.has(name) || BARE_NAMES.has(name) || GLOBAL_OBJECTS.has(name) || SCRIPT_GLOBALS.has(name);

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
  Program: ["body"],
  StaticBlock: ["body"],
  SwitchCase: ["consequent"],
  SwitchStatement: ["cases"],
  TSModuleBlock: ["body"],
  TryStatement: ["block", "handler", "finalizer"],
  WhileStatement: ["body"],
  WithStatement: ["body"]
};

/** The names that a scope's node declares. `ownsVars`: `var` declarations below it rise to it. */
export function declarationsOf(path: Path, ownsVars: boolean): Map<string, Declaration[]> {
  const scope = path.node;
  const declared = new Map<string, Declaration[]>();
  const declare: Declare = (name, declaration) => addTo(declared, name, declaration);

  if (isFunction(scope)) {
    for (const parameter of scope.params) declareParameter(parameter, declare);
  } else if (scope.type === "CatchClause" && scope.param) {
    declarePattern(scope.param, { kind: "unknown" }, declare);
  }
  const ownName =
    (scope.type === "FunctionExpression" || scope.type === "ClassExpression") && scope.id?.name;
  if (ownName && !declared.has(ownName)) declare(ownName, { kind: "function", init: scope });
  if (isLoopOverValues(scope) && scope.left.type === "VariableDeclaration") {
    if (scope.left.kind !== "var") declareVariables(scope.left, { kind: "unknown" }, declare);
  }
  for (const statement of statementsOf(scope)) declareLexical(statement, declare);
  if (ownsVars) declareVars(path, declare);
  return declared;
}

const isLoopOverValues = (node: Node): node is LoopOverValues =>
  node.type === "ForInStatement" || node.type === "ForOfStatement";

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
  return "body" in scope && Array.isArray(scope.body) ? scope.body : [];
}

function declareParameter(parameter: Node, declare: Declare): void {
  if (parameter.type === "TSParameterProperty")
    return declareParameter(parameter.parameter, declare);
  if (parameter.type === "RestElement") {
    return declarePattern(parameter.argument, { kind: "rest" }, declare);
  }
  const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  declarePattern(target, { kind: "parameter" }, declare);
}

function declarePattern(target: Node, whole: Declaration, declare: Declare, keys?: string[]): void {
  const { kind, isConstant, init, place } = whole;
  if (target.type === "Identifier")
    return declare(target.name, {
      kind,
      isConstant,
      init,
      place,
      keys,
      annotation: target.typeAnnotation
    });
  const properties = target.type === "ObjectPattern" && init ? target.properties : [target];
  for (const property of properties) {
    const key = nameOf(property);
    if (isProperty(property) && key !== undefined)
      declarePattern(property.value, whole, declare, [...(keys ?? []), key]);
    else eachName(property, (name) => declare(name, { kind: "unknown" }));
  }
}

function declareVariables(
  variables: Variables,
  { kind, place }: Declaration,
  declare: Declare
): void {
  const isConstant = variables.kind === "const";
  for (const { id, init } of variables.declarations)
    declarePattern(id, { kind, isConstant, init, place }, declare);
}

function declareLexical(statement: Node, declare: Declare): void {
  if (!statement.type.endsWith("Declaration")) return;
  const node = declarationIn(statement);
  if (node.type === "VariableDeclaration" && node.declare) return declareAmbient(node, declare);
  if (isOnlyType(node)) return;
  switch (node.type) {
    case "VariableDeclaration":
      if (node.kind !== "var") declareVariables(node, { kind: "variable" }, declare);
      break;
    case "ImportDeclaration":
      declareImports(node, declare);
      break;
    case "FunctionDeclaration":
    case "ClassDeclaration":
      if (node.id) declare(node.id.name, { kind: "function", init: node });
      break;
    case "EnumDeclaration":
    case "TSEnumDeclaration":
    case "TSImportEqualsDeclaration":
    case "TSModuleDeclaration":
      if (node.id.type === "Identifier") declare(node.id.name, { kind: "unknown" });
  }
}

/** `declare const name: T` tells a type, and creates nothing that could hide a global. */
function declareAmbient(variables: Variables, declare: Declare): void {
  declareVariables(variables, { kind: "unknown" }, (name, declaration) => {
    if (!isHostName(name)) declare(name, declaration);
  });
}

function isOnlyType(node: Node): boolean {
  if ("declare" in node && node.declare) return true;
  return "importKind" in node && (node.importKind === "type" || node.importKind === "typeof");
}

function declareImports(
  { specifiers, source }: Extract<Node, { type: "ImportDeclaration" }>,
  declare: Declare
): void {
  const specifier = literalText(source);
  for (const { type, local, imported, importKind } of specifiers) {
    if (importKind === "type") continue;
    const name = imported && (identifierName(imported) ?? literalText(imported));
    const keys = type === "ImportNamespaceSpecifier" ? [] : [name ?? "default"];
    declare(local.name, { kind: "import", isConstant: true, specifier, keys });
  }
}

function declareVars(scope: Path, declare: Declare): void {
  walk(scope, MAY_HOLD_VAR, (place) => {
    const { node } = place;
    if (node.type === "VariableDeclaration" && node.kind === "var" && !node.declare) {
      const kind = directRoleOf(place).is === "written" ? "unknown" : "variable";
      declareVariables(node, { kind, place }, declare);
    }
    return true;
  });
}
