import { REGEXP_GUARDS_PATH } from "../catalogue/guard-names.js";
import { REGEXP_MARKS } from "../catalogue/marks.js";
import { TAKE_PATTERN_TEXT } from "../catalogue/names.js";
import { childAt, type ChildKeys, literalText, type Node, partsOfTemplate } from "./node.js";

const MAKE_REGEXPS = new Set(["RegExp", "constructor", ...TAKE_PATTERN_TEXT, ...REGEXP_MARKS]);
/** A newer kind of group, a property, or flags with `s`. */
const MAY_BE_NEWER = /\(\?[^:=!]|\\[pP]\{|^[gim]*s[uy]*$/;
const NEWER_FLAG = /[sv]/;

const mayConcernRegExps = (text: string): boolean =>
  MAY_BE_NEWER.test(text) || MAKE_REGEXPS.has(text) || text.includes(REGEXP_GUARDS_PATH);

export interface MentioningNodes {
  /** Each node that spells out one of the names, and all that are above one. */
  nodes: Set<Node>;
  /** Whether one is spelled out as a string. */
  isQuoted: boolean;
}

/**
 * What a search of the text finds, for a tree that earlier plugins may have changed. It makes no paths,
 * and so is faster than a walk. It recurses, and so is only for a tree that Babel has been through.
 */
export function nodesMentioning(
  root: Node,
  childKeys: ChildKeys,
  names: ReadonlyMap<string, unknown>,
  withRegExps: boolean
): MentioningNodes {
  const nodes = new Set<Node>();
  let isQuoted = false;

  function quotesName(text: Node): boolean {
    const isName = names.has(literalText(text) ?? "");
    isQuoted ||= isName;
    return isName;
  }

  function mentions(node: Node): boolean {
    switch (node.type) {
      case "Identifier":
        return names.has(node.name) || (withRegExps && MAKE_REGEXPS.has(node.name));
      case "RegExpLiteral":
        return withRegExps && (MAY_BE_NEWER.test(node.pattern) || NEWER_FLAG.test(node.flags));
      case "StringLiteral":
        return quotesName(node) || (withRegExps && mayConcernRegExps(node.value as string));
      case "TemplateLiteral":
        return quotesName(node) || (withRegExps && partsOfTemplate(node).some(mayConcernRegExps));
      default:
        return false;
    }
  }

  /** Adds the node if it, or anything below it, mentions a name. Tells whether it did. */
  function collect(node: Node): boolean {
    let isHolder = mentions(node);
    const isLeaf = node.type === "Identifier" && !node.decorators;
    const keys = isLeaf ? undefined : childKeys[node.type];
    for (let place = 0; keys && place < keys.length; place++) {
      const child = childAt(node, keys[place]);
      if (child && (Array.isArray(child) ? collectAll(child) : collect(child))) isHolder = true;
    }
    if (isHolder) nodes.add(node);
    return isHolder;
  }

  function collectAll(list: (Node | null)[]): boolean {
    let hasHolder = false;
    for (const item of list) if (item && collect(item)) hasHolder = true;
    return hasHolder;
  }

  collect(root);
  return { nodes, isQuoted };
}
