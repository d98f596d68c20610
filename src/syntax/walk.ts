import { childAt, type ChildKeys, isFunction, type Node } from "./node.js";

/** The `index` of a node that is alone in its field. */
export const NOT_IN_LIST = -1;

/** A node and where it stands. */
export interface Path<Type extends Node = Node> {
  node: Type;
  parent?: Path;
  key: string;
  /** The place in a list, or `NOT_IN_LIST`. */
  index: number;
  depth: number;
}

export function rootPath<Type extends Node>(node: Type): Path<Type> {
  return { node, parent: undefined, key: "", index: NOT_IN_LIST, depth: 0 };
}

export function childPath(parent: Path, key: string): Path {
  return {
    node: childAt(parent.node, key) as Node,
    parent,
    key,
    index: NOT_IN_LIST,
    depth: parent.depth + 1
  };
}

/**
 * Visits parents before children, and without recursion, so that depth cannot overflow the stack.
 * It passes over the children of a node for which `visit` returns false.
 */
export function walk(
  start: Path,
  childKeys: ChildKeys,
  visit: (path: Path) => boolean,
  isRelevant: (node: Node) => boolean = () => true
): void {
  const pending = [start];

  /** The last comes first, so that the first is the next to be taken. */
  function addChildren(parent: Path, key: string): void {
    const depth = parent.depth + 1;
    const child = childAt(parent.node, key);
    if (Array.isArray(child)) {
      for (let index = child.length - 1; index >= 0; index--) {
        const item = child[index];
        if (item && isRelevant(item)) pending.push({ node: item, parent, key, index, depth });
      }
    } else if (child && isRelevant(child)) {
      pending.push({ node: child, parent, key, index: NOT_IN_LIST, depth });
    }
  }

  for (let path = pending.pop(); path; path = pending.pop()) {
    const keys = visit(path) && childKeys[path.node.type];
    if (keys) for (let place = keys.length - 1; place >= 0; place--) addChildren(path, keys[place]);
  }
}

/** The first result that `find` gives in a walk, which then ends. */
export function findFirst<Result>(
  start: Path,
  childKeys: ChildKeys,
  find: (path: Path) => Result | undefined | false,
  isRelevant?: (node: Node) => boolean
): Result | undefined {
  let found: Result | undefined;
  function visit(path: Path): boolean {
    found ??= find(path) || undefined;
    return found === undefined;
  }
  walk(start, childKeys, visit, isRelevant);
  return found;
}

/**
 * A fact that each node takes from its parent's. It is worked out only for the paths asked about,
 * and for each of their ancestors once.
 */
export function inherited<Fact>(
  derive: (path: Path, ofParent: Fact | undefined) => Fact
): (path: Path) => Fact {
  const known = new Map<Path, Fact>();
  return (path) => {
    const unknown: Path[] = [];
    let current: Path | undefined = path;
    for (; current && !known.has(current); current = current.parent) unknown.push(current);
    let fact = current && known.get(current);
    for (const next of unknown.reverse()) {
      fact = derive(next, fact);
      known.set(next, fact);
    }
    return fact as Fact;
  };
}

/** Whether the path, or one above it, leads to one of the nodes. */
export function isWithin(path: Path | undefined, nodes: Set<Node>): boolean {
  return nodes.size > 0 && closest(path, (node) => nodes.has(node)) !== undefined;
}

/** The path itself, or the nearest one above it, whose node passes the test. */
export function closest(start: Path | undefined, test: (node: Node) => boolean): Path | undefined {
  let path = start;
  while (path && !test(path.node)) path = path.parent;
  return path;
}

/** The innermost function that holds the node. None at the top of a file. */
export const functionAround = ({ parent }: Path): Path | undefined => closest(parent, isFunction);
