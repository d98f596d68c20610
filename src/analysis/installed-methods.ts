import type { FileContext } from "../rules/types.js";
import {
  type ChildKeys,
  hasCodeInside,
  isCall,
  isMember,
  isProperty,
  isUnary,
  literalText,
  type Member,
  nameOf,
  type Node
} from "../syntax/node.js";
import { type Path, walk } from "../syntax/walk.js";
import { type Evidence, guessOf } from "./evidence.js";
import type { Scope } from "./scope.js";
import { useOf } from "./usage.js";

/**
 * Gives a test of whether the file installs a method on `String` or its prototype: by a plain
 * assignment, or by naming it and also handing the owner to a function or a computed assignment.
 */
export function installFinder(
  program: Path,
  childKeys: ChildKeys,
  scopeAt: (path: Path) => Scope,
  mayHoldName: (node: Node) => boolean
): Pick<FileContext, "installs" | "holdsCoreJsFor"> {
  let naming: Naming | undefined;
  let handedOver: Set<Evidence> | undefined;
  const read = (): Naming => (naming ??= namingIn(program, childKeys, mayHoldName));

  function installs(name: string, owner: Evidence): boolean {
    const writes = (read().writes.get(name) ?? []).filter(
      (path) => guessOf(path.node.object, scopeAt(path)) === owner
    );
    // What a file takes away, it only puts back.
    if (writes.some(isDeleted)) return false;
    if (writes.length > 0) return true;
    if (!read().named.has(name)) return false;
    return (handedOver ??= ownersHandedOver(program, childKeys, scopeAt)).has(owner);
  }

  const answers = new Map<string, boolean>();
  return {
    installs(name, owner) {
      const key = `${owner}.${name}`;
      if (!answers.has(key)) answers.set(key, installs(name, owner));
      return answers.get(key) as boolean;
    },
    holdsCoreJsFor: (name) => read().byCoreJs.has(name)
  };
}

/** Where a file spells out names, other than to read them. */
interface Naming {
  writes: Map<string | undefined, Path<Member>[]>;
  named: Set<string | undefined>;
  byCoreJs: Set<string | undefined>;
}

const isWritten = (path: Path): path is Path<Member> =>
  isMember(path.node) && useOf(path) === "write";

const isDeleted = ({ parent }: Path): boolean => isUnary(parent?.node, "delete");

function namingIn(
  program: Path,
  childKeys: ChildKeys,
  mayHoldName: (node: Node) => boolean
): Naming {
  const { writes, named, byCoreJs }: Naming = {
    writes: new Map(),
    named: new Set(),
    byCoreJs: new Set()
  };
  function visit(path: Path): boolean {
    const { node, parent } = path;
    if (isWritten(path)) {
      const name = nameOf(node);
      if (!writes.get(name)?.push(path)) writes.set(name, [path]);
      named.add(name);
    } else if (isCall(node) && node.arguments.length > 1) {
      for (const name of exportedByCoreJs(node.arguments)) byCoreJs.add(name);
    } else if (isProperty(node) || node.type === "ObjectMethod") {
      if (parent?.node.type === "ObjectExpression") named.add(nameOf(node));
    } else if (!parent || !isMember(parent.node) || parent.node.object === node) {
      named.add(literalText(node));
    }
    return true;
  }
  walk(program, childKeys, visit, mayHoldName);
  return { writes, named, byCoreJs };
}

function ownersHandedOver(
  program: Path,
  childKeys: ChildKeys,
  scopeAt: (path: Path) => Scope
): Set<Evidence> {
  const owners = new Set<Evidence>();
  function visit(path: Path): boolean {
    const { node } = path;
    if (isCall(node) && node.arguments.length > 1) {
      owners.add(guessOf(node.arguments[0], scopeAt(path)));
    } else if (isWritten(path) && nameOf(node) === undefined && !isDeleted(path)) {
      owners.add(guessOf(path.node.object, scopeAt(path)));
    }
    return true;
  }
  walk(program, childKeys, visit, hasCodeInside);
  return owners;
}

/** `install({ target: "String", proto: true }, { includes: function () {} })` */
function exportedByCoreJs([options, methods]: Node[]): (string | undefined)[] {
  if (options.type !== "ObjectExpression" || methods.type !== "ObjectExpression") return [];
  const isForString = options.properties.some(
    (one) => isProperty(one) && nameOf(one) === "target" && literalText(one.value) === "String"
  );
  return isForString ? methods.properties.map(nameOf) : [];
}
