import {
  type ChildKeys,
  hasCodeInside,
  isCall,
  isFunction,
  isIdentifier,
  nameOf,
  type Node
} from "../syntax/node.js";
import { directRoleOf, roleOf } from "../syntax/role.js";
import { inherited, type Path, walk } from "../syntax/walk.js";
import { type Declaration, declarationsOf, eachName } from "./declarations.js";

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

interface Index {
  named: Map<string, Path[]>;
  functions: Map<Node, Path>;
}

/** A scope that reads its declarations and assignments only when first asked. */
export class Scope {
  #declared?: Map<string, Declaration>;
  readonly #found = new Map<string, Binding | undefined>();
  #isScript?: boolean;
  #indexed?: Index;
  #writes?: Map<string, Path[]> | "any";
  readonly #ownWrites = new Map<string, Path[]>();

  constructor(
    readonly path: Path,
    readonly parent: Scope | undefined,
    private readonly childKeys: ChildKeys,
    readonly scopeAt: (path: Path) => Scope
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
    return this.writesTo(name)?.length === 0;
  }

  /** What assigns to a name declared here. Undefined if an `eval` could. */
  writesTo(name: string): Path[] | undefined {
    const writes = (this.#writes ??= this.#findWrites());
    if (writes === "any") return undefined;
    if (!this.#ownWrites.has(name)) {
      const isOwn = (path: Path): boolean => this.scopeAt(path).lookUp(name)?.scope === this;
      this.#ownWrites.set(name, (writes.get(name) ?? []).filter(isOwn));
    }
    return this.#ownWrites.get(name);
  }

  /** Whether this is in a function, which another script may call after it has set the name. */
  sharesWithOtherScripts({ kind, scope }: Binding): boolean {
    const { node } = scope.path;
    if (node.type !== "Program" || kind !== "variable") return false;
    scope.#isScript ??= !node.body.some(({ type }) => /^(Import|Export)/.test(type));
    return scope.#isScript && this.isInside(isFunction);
  }

  isInside(test: (node: Node) => boolean): boolean {
    return test(this.path.node) || (this.parent?.isInside(test) ?? false);
  }

  /** What is passed for a parameter of this function, if it is called where it stands. */
  argumentFor(name: string): Node | undefined {
    const { node } = this.path;
    let role = roleOf(this.path);
    const isBorrowed = role.is === "object" && nameOf(role.parent.node) === "call";
    if (isBorrowed) role = roleOf(role.parent);
    if (!isFunction(node) || role.is !== "callee") return undefined;
    const place = node.params.findIndex((parameter) => isIdentifier(parameter, name));
    return place < 0 ? undefined : role.parent.node.arguments[place + Number(isBorrowed)];
  }

  /** The uses of a name that is declared here, or of a global if this is the file's scope. */
  usesOf(name: string, isWanted: (path: Path) => boolean = () => true): Path[] {
    const owner = this.lookUp(name)?.scope;
    return (this.#index().named.get(name) ?? []).filter(
      (path) => isWanted(path) && this.scopeAt(path).lookUp(name)?.scope === owner
    );
  }

  /** The path of a function below this scope. */
  pathTo(node: Node): Path | undefined {
    return this.#index().functions.get(node);
  }

  #index(): Index {
    if (this.#indexed) return this.#indexed;
    const { named, functions } = (this.#indexed = {
      named: new Map(),
      functions: new Map()
    } as Index);
    walk(this.path, this.childKeys, (path) => {
      const { node } = path;
      if (isFunction(node)) functions.set(node, path);
      else if (
        node.type === "Identifier" &&
        directRoleOf(path).is !== "name" &&
        !named.get(node.name)?.push(path)
      ) {
        named.set(node.name, [path]);
      }
      return true;
    });
    return this.#indexed;
  }

  #isFunctionBody(): boolean {
    return directRoleOf(this.path).is === "function body";
  }

  #declarations(): Map<string, Declaration> {
    const { node } = this.path;
    const ownsVars = VAR_OWNERS.has(node.type) || (!isFunction(node) && this.#isFunctionBody());
    return (this.#declared ??= declarationsOf(node, ownsVars));
  }

  #findWrites(): Map<string, Path[]> | "any" {
    const writes = new Map<string, Path[]>();
    let evaluates = false;
    function visit(path: Path): boolean {
      const { node } = path;
      if (isCall(node)) evaluates ||= isIdentifier(node.callee, "eval");
      const target = assignmentTarget(node);
      if (target)
        eachName(target, (name) => writes.get(name)?.push(path) ?? writes.set(name, [path]));
      return true;
    }
    walk(this.path, this.childKeys, visit, hasCodeInside);
    return evaluates ? "any" : writes;
  }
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
  // Each walk makes paths of its own, and all must lead to the same scopes.
  const scopes = new Map<Node, Scope>();
  const scopeAt: (path: Path) => Scope = inherited<Scope>((path, around) => {
    const outer =
      OUTSIDE.has(path.key) && around?.path.node === path.parent?.node ? around?.parent : around;
    const opensScope = BLOCKS.has(path.node.type) || isFunction(path.node);
    if (outer && !opensScope) return outer;
    if (!scopes.has(path.node)) scopes.set(path.node, new Scope(path, outer, childKeys, scopeAt));
    return scopes.get(path.node) as Scope;
  });
  return scopeAt;
}
