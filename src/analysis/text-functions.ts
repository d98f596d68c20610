// Functions and classes that may run from their text, where nothing around them exists:
//
//   new Worker(URL.createObjectURL(new Blob(["(" + task + ")()"])))
//
// A wrong guess only costs a copy of the helpers.
import { MAKE_CODE, RUN_BLOBS, TAKE_FUNCTION_TEXT } from "../catalogue/names.js";
import {
  type ChildKeys,
  identifierName,
  isClass,
  isFunction,
  isMember,
  nameOf,
  unwrap
} from "../syntax/node.js";
import { isReference, roleOf } from "../syntax/role.js";
import { findFirst, type Path } from "../syntax/walk.js";
import { once } from "../util/once.js";
import type { Scope } from "./scope.js";

interface Context {
  childKeys: ChildKeys;
  scopeAt(path: Path): Scope;
}

/** What becomes of a value. Of one that is `listed` or `handed on`, the text may be taken later. */
type Flow = "to text" | "listed" | "handed on" | undefined;

export function textFunctionFinder(code: string, file: Context): (path: Path) => boolean {
  const has = (text: string): boolean => code.includes(text);
  const makesCode = once(
    () => MAKE_CODE.some(has) || (has("createObjectURL") && RUN_BLOBS.some(has))
  );

  function readsOf(name: string | undefined, declared: Path): Path[] {
    if (name === undefined) return [];
    return file.scopeAt(declared).lookUp(name)?.scope.usesOf(name, isReference) ?? [];
  }

  /** For an argument of one of the file's own functions: the uses of the parameter that takes it. */
  function usesOfParameterFor(argument: Path): Path[] {
    const role = roleOf(argument);
    const name = role.is === "argument" && identifierName(role.parent.node.callee);
    const binding = name && file.scopeAt(argument).lookUp(name);
    if (!binding) return [];
    return binding.declarations.flatMap(({ init, keys }) => {
      const callee = init && !keys?.length && unwrap(init);
      if (!callee || !isFunction(callee)) return [];
      const declared = binding.scope.pathTo(callee);
      return declared ? readsOf(identifierName(callee.params[role.index]), declared) : [];
    });
  }

  function reachesText(uses: Path[]): boolean {
    // A set's loop also visits what is added on the way, and each use only once.
    const reached = new Set(uses);
    for (const use of reached) {
      if (flowOf(use) === "to text") return true;
      for (const next of usesOfParameterFor(use)) reached.add(next);
    }
    return false;
  }

  return (path) => {
    const { node } = path;
    if (!isFunction(node) && !isClass(node)) return false;
    const role = roleOf(path);
    const holder = role.is === "initializer" ? identifierName(role.parent.node.id) : undefined;
    const own = readsOf(node.id?.name, node.type.endsWith("Declaration") ? role.parent : path);
    const uses = [...("key" in node ? [] : [path]), ...own, ...readsOf(holder, role.parent)];
    if (reachesText(uses)) return true;
    const flows = uses.map(flowOf);
    // Babel's methods are ESTree's property values.
    const isHandedOn = flows.includes("handed on") || node.type === "ObjectMethod";
    if (!isHandedOn && !flows.includes("listed")) return false;
    return makesCode() && (flows.includes("listed") || needsNothingAround(path, file));
  };
}

function flowOf(path: Path): Flow {
  const role = roleOf(path);
  switch (role.is) {
    case "object":
      return nameOf(role.parent.node) === "toString" ? "to text" : undefined;
    case "left":
    case "right":
      return role.parent.node.operator === "+" ? "to text" : undefined;
    case "in template":
      return "to text";
    case "argument": {
      const { callee } = role.parent.node;
      const isBorrowed = isMember(callee) && nameOf(callee.object) === "toString";
      const name = identifierName(callee) ?? nameOf(callee) ?? "";
      if (role.index === 0 && (TAKE_FUNCTION_TEXT.has(name) || (isBorrowed && name === "call")))
        return "to text";
      return callee.type === "Identifier" ? "handed on" : undefined;
    }
    case "element":
      return "listed";
    case "property value":
      return "handed on";
    case "assigned":
      return isMember(role.parent.node.left) ? "handed on" : undefined;
    default:
      return undefined;
  }
}

function needsNothingAround(owner: Path, { scopeAt, childKeys }: Context): boolean {
  const ownName = "id" in owner.node && identifierName(owner.node.id);
  function readsOuterVariable(path: Path): boolean {
    const { node } = path;
    if (node.type !== "Identifier" || node.name === ownName || !isReference(path)) return false;
    const scope = scopeAt(path).lookUp(node.name)?.scope;
    return scope !== undefined && !scope.isInside((around) => around === owner.node);
  }
  return !findFirst(owner, childKeys, readsOuterVariable);
}
