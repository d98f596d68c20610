import { type Evidence, evidenceOf } from "../sites/evidence.js";
import { identifierName, isIdentifier, type Node, unwrap } from "../sites/node.js";
import type { Scope } from "../sites/scope.js";
import type { BundleKnowledge } from "../sites/types.js";
import type { Chunks } from "./chunks.js";
import { follower } from "./follow.js";
import type { Unit } from "./unit.js";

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
    isObject(node, scope) {
      const outcomes = follow({ node, scope, unit }, []);
      return (
        outcomes.length > 0 &&
        outcomes.every(({ kind }) => kind === "object" || kind === "function")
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
