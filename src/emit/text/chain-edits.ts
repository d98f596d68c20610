import { BOUND_METHOD, IDENTITY, UNLESS_NULLISH } from "../../catalogue/guard-names.js";
import { nextToken } from "../../parse/trivia.js";
import { before } from "../../plan/chains.js";
import { nestingOf } from "../../plan/nesting.js";
import type { Prelude } from "../../plan/prelude/plan-prelude.js";
import type { Chain } from "../../plan/rewrite.js";
import { isMember, isOptionalLink } from "../../syntax/node.js";
import { guardCalls, helper } from "./calls.js";
import { closing, type Edit, opening, replacing } from "./edit.js";
import { semicolonEdits } from "./semicolon-edits.js";

/**
 * a?.b.trim()
 * becomes
 * ((_chain = a) === null || _chain === void 0 ? void 0 : _trim.ponyfill(_chain.b).trim())
 * or, as calls,
 * _unlessNullish(_chain = a)?.(_trim.ponyfill(_chain.b).trim())
 */
export function chainEdits(chain: Chain, code: string, prelude: Prelude): Edit[] {
  const { target, links, deletion, asCalls } = chain;
  const { temporary } = prelude;
  const nesting = nestingOf(chain);
  const first = opening(target.node.start, "", nesting);
  const edits = [first];
  const close = (offset: number, text: string): Edit =>
    edits[edits.push(closing(offset, text, nesting)) - 1];

  // Calls open where the chain starts or, after a lowered link, where the temporary stands.
  let head = first;
  for (const { node, lowered, guards, bound, captures } of links) {
    const previous = before(node);
    // The link is read from the temporary that is written last.
    const last = captures ? `${helper(IDENTITY, prelude)}(${temporary})` : `${temporary}`;
    const kept = bound ? `${temporary}` : last;
    if (lowered && asCalls) {
      head.text = `${helper(UNLESS_NULLISH, prelude)}(${temporary} = ${head.text}`;
      close(previous.end, ")?.(");
      head = close(previous.end, kept);
    } else if (lowered) {
      const test = isOptionalLink(node) ? `) === null || ${temporary} === void 0` : ", false)";
      head.text = `(${temporary} = ${head.text}`;
      close(previous.end, `${test} ? ${deletion ? "true" : "void 0"} : `);
      head = close(previous.end, kept);
    }
    if (lowered && isOptionalLink(node)) {
      // Of `?.`, the dot stays only before a name.
      edits.push(
        replacing(nextToken(code, previous.end), isMember(node) && !node.computed ? 1 : 2, "")
      );
    }
    if (guards.length > 0) {
      const [open, after] = guardCalls(guards, prelude);
      head.text = open + head.text;
      close(previous.end, after);
    }
    if (bound) {
      const isSuper = previous.type === "Super";
      head.text = `${helper(BOUND_METHOD, prelude)}(${isSuper ? "this, " : `${temporary} = `}${head.text}`;
      if (!isSuper) close(previous.end, `, ${last}`);
      close(node.end, ")");
    }
  }
  if (head === first) return edits;
  if (asCalls) {
    close(target.node.end, ")".repeat(links.filter(({ lowered }) => lowered).length));
    return edits;
  }

  if (deletion) {
    // `!!` keeps the boolean, and unlike a parenthesis cannot continue the line above.
    edits.push(replacing(deletion.node.start, "delete".length, "!!"));
    head.text = `delete ${head.text}`;
  }
  first.text = `(${first.text}`;
  close(target.node.end, ")");
  return [...edits, ...semicolonEdits(target, code)];
}
