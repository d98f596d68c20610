import { identifierName, isCall, isMember, nameOf, type Node } from "../syntax/node.js";
import { directRoleOf, isHead, type Role } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { DOUBTS } from "./doubts.js";
import { isWorklet } from "./worklets.js";

/** What the code around a site forbids or demands. */
export interface Surroundings {
  /** Why a guard could not be called from here. */
  doubt?: string;
  /** The site opens a `new` callee or a decorator, where an inserted call would parse otherwise. */
  opens?: "new" | "decorator";
  /** The test runner that moves this code above the file's imports. */
  hoistedBy?: "jest" | "vitest";
  /** In code that may run from its text: the function body that must hold the helpers, if there is one. */
  enclosure?: Path | "none";
}

export function surroundingsOf(
  path: Path,
  outer: Surroundings | undefined,
  mayRunFromText: (path: Path) => boolean
): Surroundings {
  const { node, parent } = path;
  const doubt = outer?.doubt ?? doubtAt(path);
  if (!parent || !outer) return { doubt };
  const role = directRoleOf(path);
  const own: Surroundings = {
    doubt,
    hoistedBy: outer.hoistedBy ?? hoister(parent.node),
    opens: node.extra?.parenthesized ? undefined : opened(role, outer),
    enclosure: mayRunFromText(path) ? "none" : enclosureAt(path, role, outer)
  };
  // Nearly every node has its parent's, and shares that object.
  return areAlike(own, outer) ? outer : own;
}

const areAlike = (one: Surroundings, other: Surroundings): boolean =>
  one.doubt === other.doubt &&
  one.hoistedBy === other.hoistedBy &&
  one.opens === other.opens &&
  one.enclosure === other.enclosure;

/** The first function body inside code that runs from its text is the one that holds the helpers. */
const enclosureAt = (
  path: Path,
  { is }: Role,
  { enclosure }: Surroundings
): Surroundings["enclosure"] => (enclosure === "none" && is === "function body" ? path : enclosure);

function doubtAt(path: Path): string | undefined {
  const around = path.parent?.node;
  if (around?.type === "WithStatement" && around.body === path.node) return DOUBTS.with;
  return isWorklet(path) ? DOUBTS.worklet : undefined;
}

function opened(role: Role, outer: Surroundings): Surroundings["opens"] {
  if (role.is === "decorator") return "decorator";
  if (role.is === "constructor") return "new";
  return isHead(role) || role.parent.node.type === "TSNonNullExpression" ? outer.opens : undefined;
}

function hoister(call: Node): Surroundings["hoistedBy"] {
  if (!isCall(call) || !isMember(call.callee)) return undefined;
  const name = nameOf(call.callee);
  // Jest's object has many names once it is imported or chained, and a wrong guess only renames.
  if (name === "mock" && call.arguments.length > 1) return "jest";
  const owner = identifierName(call.callee.object);
  return name === "hoisted" && (owner === "vi" || owner === "vitest") ? "vitest" : undefined;
}
