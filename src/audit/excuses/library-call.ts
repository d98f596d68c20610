import { functionOf } from "../../analysis/value.js";
import { roleOf } from "../../syntax/role.js";
import type { FileExcuse } from "./excuse.js";

/** Libraries have functions of these names, which take the list first. No such built-in does. */
const IN_LIBRARIES = new Set(["findLast", "findLastIndex", "flat", "flatMap"]);

/** `_.findLast(list, isDone)` */
export const libraryCall: FileExcuse = {
  name: "library-call",
  meaning: "It is given a list and a function, as a library's function of that name is.",
  holds({ path, method, lacking, unknownReceiver }, { file }) {
    const role = roleOf(path);
    if (!lacking || !unknownReceiver || role.is !== "callee" || !IN_LIBRARIES.has(method))
      return false;
    const [first, second] = role.parent.node.arguments;
    // The built-in's second argument is a `this` for the first.
    if (!second || second.type === "ThisExpression") return false;
    return !file.resolve(first, path).values.some(functionOf);
  }
};
