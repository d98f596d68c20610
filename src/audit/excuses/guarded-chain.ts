import { testsAbove } from "../../analysis/feature-tests.js";
import { markOf } from "../../catalogue/marks.js";
import type { Node } from "../../syntax/node-types.js";
import { identifierName, isIdentifier, unwrap } from "../../syntax/node.js";
import type { FileExcuse } from "./excuse.js";

/** A minifier uses one variable for a whole lowered chain: `(t = guard(x)) == null || (t = t.at(0)) == null`. */
export const guardedChain: FileExcuse = {
  name: "guarded-chain",
  meaning: "The test just before it gives its receiver a guarded value.",
  holds({ subject, guards }, { file }) {
    const name = identifierName(subject?.node);
    const [nearest] = subject && name ? testsAbove(subject) : [];
    if (!guards || !name || !nearest) return false;
    const [test, , at] = nearest;
    const assignment = lastComparedIn(test);
    if (assignment.type !== "AssignmentExpression" || !isIdentifier(assignment.left, name))
      return false;
    const marks = guards.map(({ slug }) => markOf(slug) as string);
    const { values } = file.resolve(assignment.right, at);
    return values.every((value) => marks.every((mark) => value.guards?.includes(mark)));
  }
};

/** The `b` of `a == null || b == null`. */
function lastComparedIn(test: Node): Node {
  const node = unwrap(test);
  if (node.type === "LogicalExpression") return lastComparedIn(node.right);
  return node.type === "BinaryExpression" ? unwrap(node.left) : node;
}
