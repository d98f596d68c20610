// What the marked calls of a finished file say about the helper for regular expressions.
import type { Analysis } from "../analysis/analyze-file.js";
import { MARKS } from "../catalogue/marks.js";
import { SERVED_AT_RUN_TIME, SERVED_BY_FALLBACK } from "../catalogue/regexps.js";
import { escapeOf, propertiesIn } from "../catalogue/unicode-properties.js";
import {
  identifierName,
  isCall,
  isFunction,
  isMember,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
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

/** For each marked call, the argument at which its properties stand. Its fallback follows them. */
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
  const [table, fallback] = node.arguments.slice(place);
  const names = table?.type === "ObjectExpression" ? table.properties.map(nameOf) : [];
  return {
    id: idOfHelper(node.callee.object, path, file),
    escapes: names.map((name) => escapeOf(name ?? "")),
    serves(feature, text) {
      if (SERVED_BY_FALLBACK.includes(feature)) return fallback !== undefined;
      const needed = propertiesIn(text).filter((property) => property.feature === feature);
      return (
        SERVED_AT_RUN_TIME.includes(feature) &&
        needed.every(({ written }) => names.includes(written))
      );
    }
  };
}

/** The marked call that a text stands in, after compilers have turned templates into calls. */
export function helperAround(text: Path, file: Analysis): Helper | undefined {
  for (let path = text.parent; path && !isFunction(path.node); path = path.parent) {
    const called = calledBy(path.node);
    const helper = helperOf(path, file) ?? (called && helperOf({ ...path, node: called }, file));
    if (helper) return helper;
  }
  return undefined;
}

function calledBy(node: Node): Node | undefined {
  if (node.type === "TaggedTemplateExpression") return node.tag;
  return isCall(node) ? node.callee : undefined;
}

/** Inline helpers are reached as `helpers().withRegexpText`. */
function idOfHelper(helper: Node, at: Path, { scopeAt, filename }: Analysis): string {
  const holder =
    isMember(helper) && nameOf(helper)?.startsWith("withRegexp") && unwrap(helper.object);
  if (!holder || !isCall(holder)) return IMPORTED;
  const declared = scopeAt(at).lookUp(identifierName(holder.callee) ?? "")?.declarations[0].init;
  return `${filename}:${(declared ?? holder).start}`;
}
