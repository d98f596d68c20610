// A compiler turns `s.at?.(-1)` into `(_a = s.at) == null ? void 0 : _a.call(s, -1)`, or into
// `s.at == null ? void 0 : s.at(-1)`. The read in those looks like one of data.
import {
  type ChildKeys,
  dottedPath,
  hasCodeInside,
  isCall,
  isFunction,
  isMember,
  isNullish,
  literalText,
  type Member,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
import { type Role, roleOf } from "../syntax/role.js";
import { inherited, type Path, walk } from "../syntax/walk.js";
import { memoize } from "../util/memoize.js";

/** Gives a test of whether a member access is the callee of an optional call that was lowered. */
export function loweredCallFinder(childKeys: ChildKeys): (member: Path<Member>) => boolean {
  const functionAt = inherited<Path>((path, outer) =>
    outer && !isFunction(path.node) ? outer : path
  );
  const callsOf = memoize((owner: Path) => callsIn(owner, childKeys));
  const hasCall = (member: Path, signature: string): boolean =>
    callsOf(functionAt(member)).has(signature);

  return (member) => {
    const role = userOf(member);
    const receiver = spelling(member.node.object);
    const isBorrowedFrom = (holder: Node): boolean =>
      holder.type === "Identifier" && hasCall(member, `${holder.name}.call(${receiver})`);
    switch (role.is) {
      case "function body":
        return isStepOfSucrase(role.parent);
      case "left":
      case "right":
        return (
          role.parent.node.type === "BinaryExpression" &&
          isNullish(unwrap(role.other)) &&
          hasCall(member, `${receiver}.${nameOf(member.node)}()`)
        );
      case "assigned":
        return isBorrowedFrom(role.parent.node.left);
      case "initializer":
        return isBorrowedFrom(role.parent.node.id);
      default:
        return false;
    }
  };
}

/** The role of the expression whose value this one's may become, as in `a == null ? void 0 : a.at`. */
function userOf(path: Path): Role {
  let role = roleOf(path);
  while (role.is === "branch" || (role.is === "in sequence" && role.isLast))
    role = roleOf(role.parent);
  return role;
}

/** How a later part of the expression would name this receiver. */
function spelling(wrapped: Node): string {
  const node = unwrap(wrapped);
  if (node.type === "AssignmentExpression") return spelling(node.left);
  if (node.type === "ThisExpression") return "this";
  if (isMember(node) && unwrap(node.object).type === "ThisExpression")
    return `this.${nameOf(node)}`;
  return dottedPath(node)?.text ?? "?";
}

/** `f.call(receiver)` and `receiver.name()` for each call in a function, but not in its inner ones. */
function callsIn(owner: Path, childKeys: ChildKeys): Set<string> {
  const calls = new Set<string>();
  function visit(path: Path): boolean {
    const { node } = path;
    if (isCall(node) && isMember(node.callee))
      for (const signature of signaturesOf(node.callee, node.arguments)) calls.add(signature);
    return path === owner || !isFunction(node);
  }
  walk(owner, childKeys, visit, hasCodeInside);
  return calls;
}

/** The ways in which `loweredCallFinder` may ask for one call of a method. */
function signaturesOf(callee: Member, [first, second]: Node[]): string[] {
  const { object } = callee;
  const name = nameOf(callee);
  const borrows = (name === "call" || name === "apply") && first !== undefined;
  if (!borrows) return [`${spelling(object)}.${name}()`];
  if (isMember(object) && nameOf(object) === "call" && second) {
    // `f.call.apply(f, [receiver].concat(rest))`, for spread arguments.
    const inner = unwrap(object.object);
    const borrowed = inner.type === "AssignmentExpression" ? inner.right : inner;
    return [`${spelling(borrowed)}.call(${spelling(firstItemOf(second))})`];
  }
  const asMethod = isMember(object) ? [`${spelling(object.object)}.${nameOf(object)}()`] : [];
  return [`${spelling(object)}.call(${spelling(first)})`, ...asMethod];
}

function firstItemOf(list: Node): Node {
  if (list.type === "ArrayExpression") return list.elements[0] ?? list;
  if (!isCall(list)) return list;
  const isConcat = isMember(list.callee) && nameOf(list.callee) === "concat";
  return firstItemOf(
    isConcat ? (list.callee as Member).object : (list.arguments[0] ?? list.callee)
  );
}

/** `_optionalChain([s, "access", (_) => _.at, "optionalCall", (_) => _(-1)])` */
function isStepOfSucrase(arrow: Path): boolean {
  const role = roleOf(arrow);
  const next = role.is === "element" ? role.parent.node.elements[role.index + 1] : undefined;
  const operation = next && literalText(next);
  return operation === "optionalCall" || operation === "call";
}
