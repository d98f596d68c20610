// What the marked calls of a finished file say about the helper for regular expressions.
import type { Analysis } from "../analysis/analyze-file.js";
import { keysOfTable } from "../analysis/own-guards.js";
import { MARKS } from "../catalogue/marks.js";
import { SERVED_BY_FALLBACK, SERVED_AT_RUN_TIME } from "../catalogue/regexps.js";
import { escapeOf, propertiesIn } from "../catalogue/unicode-properties.js";
import type { Node } from "../syntax/node-types.js";
import { isCall, isMember, nameOf, unwrap, identifierName } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";

/** The id of the one copy that all modules import. Each inline copy has an id of its own. */
export const IMPORTED = "imported";
export const NO_HELPER = "none";

export interface Helper {
  id: string;
  /** The properties that the call brings, each as `\p{L}`. */
  escapes: string[];
  /** Whether the call brings all that this feature of a text needs. */
  serves(feature: string, text: string): boolean;
}

/** For each marked call, the argument at which its properties stand. Its fallbacks follow them. */
const PLACE_OF_NEEDS = new Map([
  [MARKS.literal, 2],
  [MARKS.text, 1],
  [MARKS.constructor, 1]
]);

/** Undefined unless this is a marked call. */
export function helperOf(path: Path, file: Analysis): Helper | undefined {
  const { node } = path;
  if (!isCall(node) || !isMember(node.callee)) return undefined;
  const place = PLACE_OF_NEEDS.get(nameOf(node.callee) ?? "");
  if (place === undefined) return undefined;
  const [names, fallbacks] = [place, place + 1].map((index) => keysOfTable(node.arguments[index]));
  return {
    id: idOfHelper(node.callee.object, path, file),
    escapes: names.map(escapeOf),
    serves(feature, text) {
      if (SERVED_BY_FALLBACK.includes(feature))
        return fallbacks.some((key) => key.startsWith(`/${text}/`));
      const needed = propertiesIn(text).filter((property) => property.feature === feature);
      return (
        SERVED_AT_RUN_TIME.includes(feature) &&
        needed.every(({ written }) => names.includes(written))
      );
    }
  };
}

/** Inline helpers are reached as `helpers().withRegexpText`. */
function idOfHelper(helper: Node, at: Path, { scopeAt, filename }: Analysis): string {
  const holder =
    isMember(helper) && nameOf(helper)?.startsWith("withRegexp") && unwrap(helper.object);
  if (!holder || !isCall(holder)) return IMPORTED;
  const declared = scopeAt(at).lookUp(identifierName(holder.callee) ?? "")?.declarations[0].init;
  return `${filename}:${(declared ?? holder).start}`;
}
