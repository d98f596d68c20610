import { type Declaration, declarationsOf, eachName } from "./declarations.js";
import {
  type ChildKeys,
  hasCodeInside,
  isCall,
  isFunction,
  isIdentifier,
  type Node
} from "./node.js";
import { inherited, type Path, walk } from "./walk.js";

const VAR_OWNERS = new Set(["Program", "StaticBlock", "TSModuleBlock"]);
const BLOCKS = new Set([
  ...VAR_OWNERS,
  "BlockStatement",
  "CatchClause",
  "ClassDeclaration",
  "ClassExpression",
  "ForInStatement",
  "ForOfStatement",
  "ForStatement",
  "SwitchStatement"
]);
/** Children that are evaluated outside the scope that their parent opens. */
const OUTSIDE = new Set(["key", "decorators", "discriminant"]);

export interface Binding extends Declaration {
  scope: Scope;
}

/** A scope that reads its declarations and assignments only when first asked. */
export class Scope {
  #declared?: Map<string, Declaration>;
  readonly #found = new Map<string, Binding | undefined>();
  #named?: Map<string, Path[]>;
  #assigned?: Set<string> | "any";

  constructor(
    readonly path: Path,
    readonly parent: Scope | undefined,
    private readonly childKeys: ChildKeys
  ) {}

  lookUp(name: string): Binding | undefined {
    if (!this.#found.has(name)) {
      const own = this.#declarations().get(name);
      this.#found.set(name, own ? { ...own, scope: this } : this.parent?.lookUp(name));
    }
    return this.#found.get(name);
  }

  /** Whether a name declared here can hold nothing but its first value. */
  isConstant(name: string, { kind }: Declaration): boolean {
    if (kind === "const" || kind === "import" || kind === "namespace") return true;
    // `function f(a) { var a = []; }` starts with the parameter's value.
    if (this.#isFunctionBody() && this.parent && this.parent.#declarations().has(name))
      return false;
    this.#assigned ??= this.#findAssigned();
    return this.#assigned !== "any" && !this.#assigned.has(name);
  }

  /** Each identifier below this scope that has the name and may be a variable. */
  pathsNamed(name: string): Path[] {
    if (!this.#named) {
      const named = (this.#named = new Map<string, Path[]>());
      walk(this.path, this.childKeys, (path) => {
        if (path.node.type !== "Identifier" || !isVariable(path)) return true;
        if (!named.get(path.node.name)?.push(path)) named.set(path.node.name, [path]);
        return true;
      });
    }
    return this.#named.get(name) ?? [];
  }

  #isFunctionBody(): boolean {
    const { key, parent } = this.path;
    return key === "body" && parent !== undefined && isFunction(parent.node);
  }

  #declarations(): Map<string, Declaration> {
    const { node } = this.path;
    const ownsVars = VAR_OWNERS.has(node.type) || (!isFunction(node) && this.#isFunctionBody());
    return (this.#declared ??= declarationsOf(node, ownsVars));
  }

  /** By name alone: a shadowed name costs a needless guard, never a wrong one. */
  #findAssigned(): Set<string> | "any" {
    const assigned = new Set<string>();
    const add = (name: string): void => void assigned.add(name);
    let evaluates = false;
    walk(
      this.path,
      this.childKeys,
      ({ node }) => {
        if (isCall(node)) evaluates ||= isIdentifier(node.callee, "eval");
        else eachName(assignmentTarget(node), add);
        return true;
      },
      hasCodeInside
    );
    return evaluates ? "any" : assigned;
  }
}

/** False for an identifier that only names a property or a label. */
export function isVariable({ key, parent }: Path): boolean {
  if (key !== "property" && key !== "key" && key !== "label") return true;
  return parent !== undefined && "computed" in parent.node && parent.node.computed;
}

function assignmentTarget(node: Node): Node | undefined {
  switch (node.type) {
    case "AssignmentExpression":
    case "ForInStatement":
    case "ForOfStatement":
      return node.left.type === "VariableDeclaration" ? undefined : node.left;
    case "UpdateExpression":
      return node.argument;
    default:
      return undefined;
  }
}

/** Gives the innermost scope at each path of one tree. */
export function scopeFinder(childKeys: ChildKeys): (path: Path) => Scope {
  return inherited<Scope>((path, around) => {
    const outer = OUTSIDE.has(path.key) && around?.path === path.parent ? around?.parent : around;
    const opensScope = BLOCKS.has(path.node.type) || isFunction(path.node);
    return outer && !opensScope ? outer : new Scope(path, outer, childKeys);
  });
}
