import { type Evidence, evidenceOf } from "../analysis/evidence.js";
import type { Scope } from "../analysis/scope.js";
import type { BundleKnowledge } from "../rules/types.js";
import { identifierName, isIdentifier, type Node, unwrap } from "../syntax/node.js";
import type { Chunks } from "./chunks.js";
import { follower } from "./follow.js";
import { isObjectLike, type Unit } from "./unit.js";

const followers = new WeakMap<Chunks, ReturnType<typeof follower>>();

/** What the other files of a build show about the values in this one. */
export function bundleKnowledge(unit: Unit, chunks: Chunks): BundleKnowledge {
  const follow = followers.get(chunks) ?? follower(chunks);
  followers.set(chunks, follow);
  return {
    guardOf(node, scope) {
      const outcomes = follow({ node, scope, unit }, []);
      const [first] = outcomes;
      if (outcomes.length === 1 && first.kind === "guard") return first.slug;
      return outcomes.some(({ kind }) => kind === "guard" || kind === "lost")
        ? "undecided"
        : undefined;
    },
    ownsMethod(node, name, scope) {
      const outcomes = follow({ node, scope, unit }, []);
      if (outcomes.length === 0 || !outcomes.every(isObjectLike)) return false;
      // A trail is a good guess, so ending at some object is not enough to pass a call.
      return (
        outcomes.some(({ kind }) => kind === "exports") ||
        follow({ node, scope, unit }, [name]).length > 0 ||
        assignedEvidence(node, scope) === "other"
      );
    },
    assignedEvidence
  };
}

function assignedEvidence(node: Node, scope: Scope): Evidence {
  const name = identifierName(unwrap(node)) ?? "";
  const binding = scope.lookUp(name);
  if (binding?.kind !== "variable" || binding.init) return undefined;
  // A parameter or a loop's variable is given values in other ways too.
  if (!/^(Program|BlockStatement)$/.test(binding.scope.path.node.type)) return undefined;
  const writes = binding.scope.writesTo(name) ?? [];
  const write = writes.length === 1 ? writes[0].node : undefined;
  if (write?.type !== "AssignmentExpression" || write.operator !== "=") return undefined;
  return isIdentifier(write.left, name)
    ? evidenceOf(write.right, scope.scopeAt(writes[0]))
    : undefined;
}
