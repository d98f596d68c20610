import codePointOf from "../internal/code-point-of.js";

/** How many code units the character at an index takes. */
export default function widthAt(text: string, index: number, isUnicode: boolean): number {
  return isUnicode && codePointOf(text, index) > 0xffff ? 2 : 1;
}
