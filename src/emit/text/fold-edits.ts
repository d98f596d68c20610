import { nestingOf } from "../../plan/nesting.js";
import type { Pure, Shortcut } from "../../plan/rewrite.js";
import { closing, type Edit, opening } from "./edit.js";
import { semicolonEdits } from "./semicolon-edits.js";

/** After a division's slash, it needs a space so as not to start a line comment. */
const pureCommentAt = (offset: number, code: string): string =>
  `${code[offset - 1] === "/" ? " " : ""}/*#__PURE__*/ `;

/**
 * MODE.startsWith("dev")
 * becomes
 * (MODE === "production" ? false : _startsWith.ponyfill(MODE).startsWith("dev"))
 */
export function foldEdits(fold: Pure | Shortcut, code: string): Edit[] {
  const { start, end } = fold.target.node;
  const nesting = nestingOf(fold);
  if (fold.kind === "pure") return [opening(start, pureCommentAt(start, code), nesting)];
  return [
    ...semicolonEdits(fold.target, code),
    opening(start, `(${fold.test} ? ${fold.value} : `, nesting),
    closing(end, ")", nesting)
  ];
}
