import { type Block, type ChildKeys, isFunction, type Node } from "./node.js";
import type { Scope } from "./scope.js";
import { type Path, walk } from "./walk.js";

export type ModuleFormat = "import" | "require";

/**
 * What a host knows of a file. `module`: it runs as an ES module whatever it holds. `script`: it
 * does so only if it has module syntax.
 */
export type SourceType = "module" | "script";

const SCRIPT_GLOBALS = new Set(["module", "exports", "require", "define"]);

export function sourceTypeOfName(filename: string): SourceType | undefined {
  if (/\.m[jt]s$/i.test(filename)) return "module";
  return /\.c[jt]s$/i.test(filename) ? "script" : undefined;
}

/** How a file can load a guard without becoming another kind of file. */
export function moduleFormatOf(
  program: Path,
  sourceType: SourceType | undefined,
  childKeys: ChildKeys,
  scopeAt: (path: Path) => Scope
): ModuleFormat {
  const statements = (program.node as Block).body;
  if (sourceType === "module" || statements.some(isModuleStatement)) return "import";

  let format: ModuleFormat | undefined;
  walk(program, childKeys, (path) => !(format ??= formatShownBy(path, scopeAt)));
  return format ?? (sourceType === "script" ? "require" : "import");
}

function isModuleStatement(node: Node): boolean {
  if (node.type === "ImportDeclaration") return (node.importKind ?? "value") === "value";
  const kind = "exportKind" in node ? node.exportKind : undefined;
  return /^Export\w+Declaration$/.test(node.type) && (kind ?? "value") === "value";
}

function formatShownBy(path: Path, scopeAt: (path: Path) => Scope): ModuleFormat | undefined {
  const { node, key, parent } = path;
  switch (node.type) {
    case "Identifier": {
      if (!SCRIPT_GLOBALS.has(node.name)) return undefined;
      const isName =
        (key === "property" || key === "key" || key === "label") &&
        !(parent && "computed" in parent.node && parent.node.computed);
      return isName || scopeAt(path).lookUp(node.name) ? undefined : "require";
    }
    case "TSExportAssignment":
    case "TSExternalModuleReference":
    case "WithStatement":
      return "require";
    case "ReturnStatement":
      return isInside(scopeAt(path), isFunction) ? undefined : "require";
    case "ThisExpression":
      return isInside(scopeAt(path), bindsThis) ? undefined : "require";
    case "MetaProperty":
      return node.meta.name === "import" ? "import" : undefined;
    case "AwaitExpression":
    case "ForOfStatement": {
      const awaits = node.type === "AwaitExpression" || ("await" in node && node.await);
      return awaits && !isInside(scopeAt(path), isFunction) ? "import" : undefined;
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

function isInside(scope: Scope | undefined, test: (node: Node) => boolean): boolean {
  while (scope && !test(scope.path.node)) scope = scope.parent;
  return scope !== undefined;
}
