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
    }
  };
}
