import { type Evidence, guessOf } from "./evidence.js";
import {
  type ChildKeys,
  isCall,
  isMember,
  isProperty,
  isUnary,
  literalText,
  nameOf,
  type Node
} from "./node.js";
import type { Scope } from "./scope.js";
import type { FileContext } from "./types.js";
import { useOf } from "./use.js";
import { type Path, walk } from "./walk.js";

/**
 * Gives a test of whether the file installs a method on `String` or its prototype: by a plain
 * assignment, or by naming it and also handing the owner to a function or a computed assignment.
 */
export function installFinder(
  program: Path,
  childKeys: ChildKeys,
  scopeAt: (path: Path) => Scope
): Pick<FileContext, "installs" | "holdsCoreJsFor"> {
  const assigned = new Set<string>();
  // What a file takes away, it only puts back.
  const deleted = new Set<string>();
  const named = new Set<string | undefined>();
  const handedOver = new Set<string | undefined>();
  const byCoreJs = new Set<string | undefined>();
  let isRead = false;
  const ownerAt = (node: Node, path: Path): Evidence => guessOf(node, scopeAt(path));

  function visit(path: Path): boolean {
    const { node } = path;
    if (isMember(node) && useOf(path) === "write") {
      const owner = ownerAt(node.object, path);
      const name = nameOf(node);
      if (isUnary(path.parent?.node, "delete")) deleted.add(`${owner}.${name}`);
      else if (name === undefined) handedOver.add(owner);
      else assigned.add(`${owner}.${name}`);
      named.add(name);
    } else if (isCall(node) && node.arguments.length > 1) {
      handedOver.add(ownerAt(node.arguments[0], path));
      for (const name of exportedByCoreJs(node.arguments)) byCoreJs.add(name);
    } else if (isProperty(node) || node.type === "ObjectMethod") {
      if (path.parent?.node.type === "ObjectExpression") named.add(nameOf(node));
    } else if (path.key !== "property") {
      named.add(literalText(node));
    }
    return true;
  }

  function read(): void {
    if (!isRead) walk(program, childKeys, visit);
    isRead = true;
  }

  return {
    installs(name, owner) {
      read();
      if (deleted.has(`${owner}.${name}`)) return false;
      return assigned.has(`${owner}.${name}`) || (handedOver.has(owner) && named.has(name));
    },
    holdsCoreJsFor(name) {
      read();
      return byCoreJs.has(name);
    }
  };
}

/** `install({ target: "String", proto: true }, { includes: function () {} })` */
function exportedByCoreJs([options, methods]: Node[]): (string | undefined)[] {
  if (options.type !== "ObjectExpression" || methods.type !== "ObjectExpression") return [];
  const isForString = options.properties.some(
    (one) => isProperty(one) && nameOf(one) === "target" && literalText(one.value) === "String"
  );
  return isForString ? methods.properties.map(nameOf) : [];
}
