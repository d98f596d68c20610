import { ARGUMENT_GUARDS } from "../catalogue/regexps.js";
import { childAt, type ChildKeys, literalText, type Node } from "./node.js";

const MAKE_REGEXPS = new Set(["RegExp", ...ARGUMENT_GUARDS.keys()]);
/** A newer kind of group, a property, or flags with `s`. */
const MAY_BE_NEWER = /\(\?[^:=!]|\\[pP]\{|^[gim]*s[uy]*$/;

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

  function holds(node: Node): boolean {
    const { type } = node;
    let isHolder = false;
    if (type === "Identifier")
      isHolder = names.has(node.name) || (withRegExps && MAKE_REGEXPS.has(node.name));
    else if (type === "RegExpLiteral")
      isHolder = withRegExps && (MAY_BE_NEWER.test(node.pattern) || /[sv]/.test(node.flags));
    else if (type === "StringLiteral" || type === "TemplateLiteral") {
      isHolder = names.has(literalText(node) ?? "");
      isQuoted ||= isHolder;
      const texts =
        type === "TemplateLiteral"
          ? node.quasis.map(({ value }) => value.raw)
          : [node.value as string];
      isHolder ||=
        withRegExps && texts.some((text) => MAY_BE_NEWER.test(text) || MAKE_REGEXPS.has(text));
    }
    const keys = type === "Identifier" && !node.decorators ? undefined : childKeys[type];
    for (let place = 0; keys && place < keys.length; place++) {
      const child = childAt(node, keys[place]);
      if (!child) continue;
      if (!Array.isArray(child)) isHolder = holds(child) || isHolder;
      else for (const item of child) if (item && holds(item)) isHolder = true;
    }
    if (isHolder) nodes.add(node);
    return isHolder;
  }

  holds(root);
  return { nodes, isQuoted };
}
