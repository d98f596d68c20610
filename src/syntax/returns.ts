import type { ChildKeys } from "./node.js";
import { directRoleOf } from "./role.js";
import { type Path, walk } from "./walk.js";

/** The expressions that a function returns. */
export function returnsOf(owner: Path, childKeys: ChildKeys): Path[] {
  const values: Path[] = [];
  walk(owner, childKeys, (path) => {
    const { is } = directRoleOf(path);
    const isBody = path !== owner && is === "function body" && path.node.type !== "BlockStatement";
    if (isBody || (path !== owner && is === "returned")) values.push(path);
    return path === owner || /Statement$|^(Switch|Catch)/.test(path.node.type);
  });
  return values;
}
