import { SCRIPT_GLOBALS } from "../catalogue/names.js";
import {
  type Block,
  type ChildKeys,
  isFunction,
  isModuleStatement,
  literalText,
  type Node
} from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import { findFirst, type Path, walk } from "../syntax/walk.js";
import type { Scope } from "./scope.js";

/** What a file's own text shows of the module system that it runs in. */
export interface ModuleHints {
  /**
   * `commonjs` cannot run without that system, and `umd` uses its `module` or `exports` if they are
   * there. `script` is anything else that cannot be an ES module.
   */
  syntax?: "module" | "commonjs" | "umd" | "script";
  /** What it imports or requires as it starts. */
  imports?: "packages" | "files";
}

/** Nodes that evaluate all their children whenever they are evaluated. */
const UNCONDITIONAL = new Set<Node["type"]>([
  "AssignmentExpression",
  "CallExpression",
  "ExpressionStatement",
  "MemberExpression",
  "ObjectExpression",
  "ObjectProperty",
  "ParenthesizedExpression",
  "Program",
  "Property",
  "SequenceExpression",
  "VariableDeclaration",
  "VariableDeclarator"
]);

const PATH_OR_URL = /^([./]|https?:)/;

export function moduleHintsOf(
  program: Path<Block>,
  childKeys: ChildKeys,
  scopeAt: (path: Path) => Scope,
  hasHtmlComment = false
): ModuleHints {
  const statements = program.node.body.filter(isModuleStatement);
  if (statements.length > 0) {
    const sources = statements.flatMap((node) => ("source" in node && node.source) || []);
    return { syntax: "module", imports: kindOfImports(sources) };
  }

  const shown = findFirst(program, childKeys, (path) => syntaxShownBy(path, scopeAt));
  const syntax = shown ?? (hasHtmlComment ? "script" : undefined);
  if (syntax !== "script") return { syntax };

  const { required, usesExports } = commonJsOnLoad(program, childKeys, scopeAt);
  if (required.length > 0 || usesExports)
    return { syntax: "commonjs", imports: kindOfImports(required) };
  return { syntax: mentionsExports(program, childKeys, scopeAt) ? "umd" : "script" };
}

/** What a file does with CommonJS's variables whenever it runs, behind no test. */
function commonJsOnLoad(
  program: Path,
  childKeys: ChildKeys,
  scopeAt: (path: Path) => Scope
): { required: Node[]; usesExports: boolean } {
  const required: Node[] = [];
  let usesExports = false;
  walk(program, childKeys, (path) => {
    const name = scriptGlobalAt(path, scopeAt);
    const role = roleOf(path);
    if (name === "require" && role.is === "callee") {
      const sources = role.parent.node.arguments;
      required.push(...sources.filter((source) => literalText(source) !== undefined));
    } else if ((name === "module" || name === "exports") && role.is !== "written") {
      usesExports = true;
    }
    return UNCONDITIONAL.has(path.node.type);
  });
  return { required, usesExports };
}

function mentionsExports(
  program: Path,
  childKeys: ChildKeys,
  scopeAt: (path: Path) => Scope
): boolean {
  function usesExports(path: Path): boolean {
    const name = scriptGlobalAt(path, scopeAt);
    return (name === "module" || name === "exports") && roleOf(path).is !== "unary";
  }
  return findFirst(program, childKeys, usesExports) ?? false;
}

function kindOfImports(sources: Node[]): ModuleHints["imports"] {
  if (sources.length === 0) return undefined;
  const isPackage = (source: Node): boolean => !PATH_OR_URL.test(literalText(source) ?? "");
  return sources.some(isPackage) ? "packages" : "files";
}

function scriptGlobalAt(path: Path, scopeAt: (path: Path) => Scope): string | undefined {
  const { node } = path;
  if (node.type !== "Identifier" || !SCRIPT_GLOBALS.has(node.name)) return undefined;
  return roleOf(path).is !== "name" && !scopeAt(path).lookUp(node.name) ? node.name : undefined;
}

function syntaxShownBy(path: Path, scopeAt: (path: Path) => Scope): ModuleHints["syntax"] {
  const { node } = path;
  switch (node.type) {
    case "Identifier":
      return scriptGlobalAt(path, scopeAt) ? "script" : undefined;
    case "TSExportAssignment":
    case "TSExternalModuleReference":
      return "commonjs";
    case "WithStatement":
      return "script";
    case "ReturnStatement":
      return scopeAt(path).isInside(isFunction) ? undefined : "script";
    case "ThisExpression":
      return scopeAt(path).isInside(bindsThis) ? undefined : "script";
    case "MetaProperty":
      return node.meta.name === "import" ? "module" : undefined;
    case "AwaitExpression":
    case "ForOfStatement": {
      const awaits = node.type === "AwaitExpression" || ("await" in node && node.await);
      return awaits && !scopeAt(path).isInside(isFunction) ? "module" : undefined;
    }
    default:
      return undefined;
  }
}

function bindsThis(node: Node): boolean {
  return (
    node.type.startsWith("Class") || (isFunction(node) && node.type !== "ArrowFunctionExpression")
  );
}
