// Functions and classes that may run from their text, where nothing around them exists:
//
//   new Worker(URL.createObjectURL(new Blob(["(" + task + ")()"])))
//
// A wrong guess only costs a copy of the helpers.
import { MAKE_CODE, RUN_BLOBS, TAKE_FUNCTION_TEXT } from "../catalogue/names.js";
import { type ChildKeys, identifierName, isFunction, isMember, nameOf } from "../syntax/node.js";
import { isReference, roleOf } from "../syntax/role.js";
import { type Path, walk } from "../syntax/walk.js";
import { once } from "../util/once.js";
import type { Scope } from "./scope.js";

interface Context {
  childKeys: ChildKeys;
  scopeAt(path: Path): Scope;
}

/** What becomes of a value. Of one that is `listed` or `handed on`, the text may be taken later. */
type Flow = "to text" | "listed" | "handed on" | undefined;

const TAKERS = [...TAKE_FUNCTION_TEXT, "call"].join("|").replaceAll("$", "\\$");
/** Finds each name that may flow to text, which spares most functions a search for their uses. */
const NAME_TO_TEXT = new RegExp(
  String.raw`(?:\+|\$\{|toString|(?:${TAKERS})\()(?=[\s(]*([\w$]*))(?<=([\w$]{0,99})[\s)?.]{0,99}(?:\+|toString)|)`,
  "g"
);

export function textFunctionFinder(code: string, file: Context): (path: Path) => boolean {
  const has = (text: string): boolean => code.includes(text);
  const makesCode = once(
    () => MAKE_CODE.some(has) || (has("createObjectURL") && RUN_BLOBS.some(has))
  );
  const toText = once(
    () => new Set([...code.matchAll(NAME_TO_TEXT)].flatMap((match) => match.slice(1)))
  );

  function usesOf(name: string | undefined, declared: Path): Path[] {
    if (name === undefined || !(makesCode() || toText().has(name))) return [];
    return file.scopeAt(declared).lookUp(name)?.scope.usesOf(name, isReference) ?? [];
  }

  return (path) => {
    const { node } = path;
    if (!isFunction(node) && node.type !== "ClassDeclaration" && node.type !== "ClassExpression")
      return false;
    const role = roleOf(path);
    const holder = role.is === "initializer" ? identifierName(role.parent.node.id) : undefined;
    const own = usesOf(node.id?.name, node.type.endsWith("Declaration") ? role.parent : path);
    const flows = [...("key" in node ? [] : [path]), ...own, ...usesOf(holder, role.parent)].map(
      flowOf
    );
    if (flows.includes("to text")) return true;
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
  let isClosed = true;
  walk(owner, childKeys, (path) => {
    const { node } = path;
    if (isClosed && node.type === "Identifier" && node.name !== ownName && isReference(path))
      isClosed =
        scopeAt(path)
          .lookUp(node.name)
          ?.scope.isInside((around) => around === owner.node) ?? true;
    return isClosed;
  });
  return isClosed;
}
