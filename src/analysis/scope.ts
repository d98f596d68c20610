import {
  type ChildKeys,
  isFunction,
  isIdentifier,
  isModuleStatement,
  nameOf,
  type Node
} from "../syntax/node.js";
import { directRoleOf, roleOf } from "../syntax/role.js";
import { findFirst, inherited, type Path, walk } from "../syntax/walk.js";
import { addTo } from "../util/add-to.js";
import { type Declaration, declarationsOf, eachName } from "./declarations.js";

const VAR_OWNERS = new Set(["Program", "StaticBlock", "TSModuleBlock"]);
/** A name in these may be a property of an object, which other code can set. */
const OBJECT_SCOPES = new Set(["TSEnumDeclaration", "TSModuleBlock", "WithStatement"]);
const BLOCKS = new Set([
  ...VAR_OWNERS,
  ...OBJECT_SCOPES,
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

export interface Binding {
  name: string;
  scope: Scope;
  declarations: Declaration[];
}

/** Gives a test for the nodes of a scope that may spell a name, if a search of the text can tell. */
export type TextSearch = (
  name: string,
  scope: Node,
  isWritten?: boolean
) => ((node: Node) => boolean) | undefined;

/** The key of a search that has walked the whole scope, and so has found every name. */
const WHOLE_SCOPE = "";

/** By the name that was searched for, and then by the name that was found. */
type Searches = Map<string, Map<string, Path[]>>;

/** Past this, one walk of the whole scope is cheaper than more searches. */
const MOST_SEARCHES = 400;

/** A scope that reads its declarations and assignments only when first asked. */
export class Scope {
  /** Whether a name that is used here may be something other than the variable that it seems. */
  readonly mayHideNames: boolean;
  #declared?: Map<string, Declaration[]>;
  readonly #found = new Map<string, Binding | undefined>();
  #isScript?: boolean;
  #uses?: Searches;
  #writes?: Searches;

  constructor(
    readonly path: Path,
    readonly parent: Scope | undefined,
    private readonly childKeys: ChildKeys,
    readonly scopeAt: (path: Path) => Scope,
    private readonly searchText?: TextSearch
  ) {
    this.mayHideNames = parent?.mayHideNames || OBJECT_SCOPES.has(path.node.type);
  }

  lookUp(name: string): Binding | undefined {
    if (!this.#found.has(name)) {
      const declarations = this.#declarations().get(name);
      const binding = declarations
        ? { name, scope: this, declarations }
        : this.parent?.lookUp(name);
      this.#found.set(name, binding);
    }
    return this.#found.get(name);
  }

  /** For a function's body: the parameter of this name. */
  parameterHiddenBy(name: string): Binding | undefined {
    const outer = this.#isFunctionBody() ? this.parent?.lookUp(name) : undefined;
    const isParameter = outer?.scope === this.parent && outer?.declarations[0].kind !== "function";
    return isParameter ? outer : undefined;
  }

  /** What assigns to a name declared here. */
  writesTo(name: string): Path[] {
    this.#writes ??= new Map();
    const writes = this.#search(this.#writes, name, ({ node }, add) =>
      eachName(assignmentTarget(node), add)
    );
    return writes.filter((path) => this.scopeAt(path).lookUp(name)?.scope === this);
  }

  /** Whether its variables may be globals, which `window.name = …` or another script can set. */
  isOfClassicScript(): boolean {
    const { node } = this.path;
    this.#isScript ??= node.type === "Program" && !node.body.some(isModuleStatement);
    return this.#isScript;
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
    if (place < 0) return undefined;
    // The first argument of `call` is the function's `this`.
    return role.parent.node.arguments[isBorrowed ? place + 1 : place];
  }

  /** The uses of a name that is declared here, or of a global if this is the file's scope. */
  usesOf(name: string, isWanted: (path: Path) => boolean = () => true): Path[] {
    const owner = this.lookUp(name)?.scope;
    this.#uses ??= new Map();
    const named = this.#search(this.#uses, name, (path, add) => {
      if (path.node.type === "Identifier" && directRoleOf(path).is !== "name") add(path.node.name);
    });
    return named.filter(
      (path) => isWanted(path) && this.scopeAt(path).lookUp(name)?.scope === owner
    );
  }

  /** The path of a function below this scope. */
  pathTo(node: Node): Path | undefined {
    const holds = ({ start, end }: Node): boolean => start <= node.start && node.end <= end;
    return findFirst(this.path, this.childKeys, (path) => path.node === node && path, holds);
  }

  #search(
    known: Searches,
    name: string,
    collect: (path: Path, add: (name: string) => void) => void
  ): Path[] {
    const earlier = known.get(WHOLE_SCOPE) ?? known.get(name);
    if (earlier) return earlier.get(name) ?? [];

    const found = new Map<string, Path[]>();
    function visit(path: Path): boolean {
      collect(path, (one) => addTo(found, one, path));
      return true;
    }
    const mayHold =
      known.size < MOST_SEARCHES
        ? this.searchText?.(name, this.path.node, known === this.#writes)
        : undefined;
    walk(this.path, this.childKeys, visit, mayHold);
    known.set(mayHold ? name : WHOLE_SCOPE, found);
    return found.get(name) ?? [];
  }

  #isFunctionBody(): boolean {
    return directRoleOf(this.path).is === "function body";
  }

  #declarations(): Map<string, Declaration[]> {
    const { node } = this.path;
    this.#declared ??= declarationsOf(
      this.path,
      VAR_OWNERS.has(node.type) || (node.type === "BlockStatement" && this.#isFunctionBody())
    );
    return this.#declared;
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
export function scopeFinder(childKeys: ChildKeys, searchText?: TextSearch): (path: Path) => Scope {
  // Each walk makes paths of its own, and all must lead to the same scopes.
  const scopes = new Map<Node, Scope>();
  const scopeAt: (path: Path) => Scope = inherited<Scope>((path, around) => {
    const isOutsideOfParent = OUTSIDE.has(path.key) && around?.path.node === path.parent?.node;
    const outer = isOutsideOfParent ? around?.parent : around;
    const opensScope = BLOCKS.has(path.node.type) || isFunction(path.node);
    if (outer && !opensScope) return outer;
    if (!scopes.has(path.node))
      scopes.set(path.node, new Scope(path, outer, childKeys, scopeAt, searchText));
    return scopes.get(path.node) as Scope;
  });
  return scopeAt;
}
