import { childAt, type ChildKeys, type Node } from "./node.js";

/** A node and where it stands. */
export interface Path<Type extends Node = Node> {
  node: Type;
  parent?: Path;
  key: string;
  /** The place in a list, or -1. */
  index: number;
  depth: number;
}

export function rootPath<Type extends Node>(node: Type): Path<Type> {
  return { node, parent: undefined, key: "", index: -1, depth: 0 };
}

export function childPath(parent: Path, key: string): Path {
  return {
    node: childAt(parent.node, key) as Node,
    parent,
    key,
    index: -1,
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
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const { node } = parent;
    const keys = visit(parent) && childKeys[node.type];
    if (!keys) continue;
    const depth = parent.depth + 1;
    for (let place = keys.length - 1; place >= 0; place--) {
      const key = keys[place];
      const child = childAt(node, key);
      if (Array.isArray(child)) {
        for (let index = child.length - 1; index >= 0; index--) {
          const item = child[index];
          if (item && isRelevant(item)) pending.push({ node: item, parent, key, index, depth });
        }
      } else if (child && isRelevant(child)) {
        pending.push({ node: child, parent, key, index: -1, depth });
      }
    }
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
  while (nodes.size > 0 && path && !nodes.has(path.node)) path = path.parent;
  return nodes.size > 0 && path !== undefined;
}
