import type { ChildKeys } from "./node.js";
import { directRoleOf } from "./role.js";
import { type Path, walk } from "./walk.js";

/** The types of statements and of their clauses. */
const MAY_HOLD_RETURN = /Statement$|^(Switch|Catch)/;

/** The expressions that a function returns. */
export function returnsOf(owner: Path, childKeys: ChildKeys): Path[] {
  const values: Path[] = [];
  walk(owner, childKeys, (path) => {
    if (path === owner) return true;
    const { is } = directRoleOf(path);
    const isExpressionBody = is === "function body" && path.node.type !== "BlockStatement";
    if (isExpressionBody || is === "returned") values.push(path);
    return MAY_HOLD_RETURN.test(path.node.type);
  });
  return values;
}
