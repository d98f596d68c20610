import { BARE_NAMES } from "../catalogue/built-ins.js";
import {
  type Block,
  type ChildKeys,
  hasCodeInside,
  isCall,
  isIdentifier,
  type Member,
  type Node,
  unwrap
} from "../syntax/node.js";
import { findFirst, type Path, rootPath } from "../syntax/walk.js";
import { once } from "../util/once.js";
import { installFinder, type Installs } from "./installed-methods.js";
import { loweredCallFinder } from "./lowered-calls.js";
import { type ModuleHints, moduleHintsOf } from "./module-hints.js";
import { Resolver, type ResolverOptions } from "./resolver.js";
import { type TextSearch, type Scope, scopeFinder } from "./scope.js";
import { textFunctionFinder } from "./text-functions.js";
import type { Resolved } from "./value.js";

/** A parsed file, and what only its parser can tell. */
export interface Tree {
  program: Block;
  childKeys: ChildKeys;
  filename: string;
  code: string;
  /** False only if no variable of this name is used anywhere. */
  mayUse(name: string): boolean;
  /** Gives a test that fails for a node that is known not to spell a lacking name, which saves walking it. */
  mayHoldName?(name: string): (node: Node) => boolean;
  searchText?: TextSearch;
  /** Only a script may have `<!--`. It does not matter to a compiler, which prints `//` for it. */
  hasHtmlComment?: boolean;
}

/** All that can be asked about one file. Each part is worked out when it is first asked for. */
export interface Analysis {
  program: Path<Block>;
  childKeys: ChildKeys;
  filename: string;
  code: string;
  scopeAt(path: Path): Scope;
  resolver: Resolver;
  /** What `node` is, as seen from the scope at a path. */
  resolve(node: Node, at: Path): Resolved;
  installs: Installs;
  isLoweredCall(member: Path<Member>): boolean;
  mayRunFromText(path: Path): boolean;
  hints(): ModuleHints;
}

export type AnalysisOptions = Omit<ResolverOptions, "callsEval">;

export function analyzeFile(tree: Tree, options: AnalysisOptions = {}): Analysis {
  const { childKeys, mayHoldName = () => mayBeOrHoldName } = tree;
  const program = rootPath(tree.program);
  const scopeAt = scopeFinder(childKeys, tree.searchText);
  const callsEval = once(() => tree.mayUse("eval") && hasDirectEval(program, tree));
  const resolver = new Resolver({ ...options, callsEval });
  const resolve = (node: Node, at: Path): Resolved => resolver.resolve(node, scopeAt(at));
  return {
    program,
    childKeys,
    scopeAt,
    resolver,
    resolve,
    filename: tree.filename,
    code: tree.code,
    installs: installFinder({ program, childKeys, scopeAt, resolve, mayHoldName }),
    isLoweredCall: loweredCallFinder(childKeys),
    mayRunFromText: textFunctionFinder(tree.code, { scopeAt, childKeys }),
    hints: once(() => moduleHintsOf(program, childKeys, scopeAt, tree.hasHtmlComment))
  };
}

const mayBeOrHoldName = (node: Node): boolean =>
  node.type !== "Identifier" || BARE_NAMES.has(node.name) || hasCodeInside(node);

function hasDirectEval(program: Path, { childKeys, searchText }: Tree): boolean {
  const isEval = ({ node }: Path): boolean =>
    isCall(node) && isIdentifier(unwrap(node.callee), "eval");
  const mayHold = searchText?.("eval", program.node) ?? hasCodeInside;
  return findFirst(program, childKeys, isEval, mayHold) ?? false;
}
