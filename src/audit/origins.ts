// Which module a use in a chunk came from. A module is named only on evidence that the use is in it.
import { packageOf } from "../util/package-of.js";
import type { Use } from "./use.js";
import { likenessOf } from "./words.js";

/** A use as its own module has it, with no excuse but one that only its source can give. */
export interface Origin {
  filename: string;
  use: Use;
}

/** The uses of one feature in the modules of a chunk. */
export interface Candidates {
  origins: Origin[];
  /** The chunk holds these modules and no others, and each could be read. */
  areComplete: boolean;
}

/** "added" is for syntax that the modules cannot account for. Undefined is for a use whose origin is not sure. */
export type Tracing = Origin | "added" | undefined;

/** A use must share more than this part of the words around it with its origin. */
const LEAST_LIKENESS = 0.5;

const ownerOf = ({ filename }: Origin): string => packageOf(filename) ?? filename;

/** The uses that a report would not tell apart have the same key. */
const keyOf = (origin: Origin): string => (origin.use.excuse ? "" : ownerOf(origin));

/** `uses` are all those of one feature in a chunk. One that has an excuse only counts, and is not traced. */
export function originsOf(uses: Use[], { origins, areComplete }: Candidates): Tracing[] {
  const areAllOpen = uses.every(({ excuse }) => !excuse);
  if (areComplete && areAllOpen && uses.length === origins.length) return origins;
  const isSyntax = uses[0].fix === "syntax";
  const areSomeAdded = uses.length > origins.length;
  // A minifier writes syntax of its own, also where it has dropped a module's.
  const hasOneOwner =
    areComplete && !isSyntax && !areSomeAdded && new Set(origins.map(keyOf)).size === 1;

  return uses.map((use) => {
    if (use.excuse) return undefined;
    const likeness = likenessOf(use.around);
    const [best, ...others] = origins
      .map((origin) => ({ origin, score: likeness(origin.use.around) }))
      .sort((one, other) => other.score - one.score);
    if (hasOneOwner) return best.origin;
    const rival = others.find(({ origin }) => keyOf(origin) !== keyOf(best.origin));
    if (best && best.score > Math.max(LEAST_LIKENESS, rival?.score ?? 0)) return best.origin;
    return areComplete && isSyntax && areSomeAdded ? "added" : undefined;
  });
}
