import { isLead, isTrail } from "./surrogates.js";

/** How many code units the character at an index takes. Only by code points can that be two. */
export default function widthAt(text: string, index: number, byCodePoint: boolean): number {
  const isPair =
    byCodePoint && isLead(text.charCodeAt(index)) && isTrail(text.charCodeAt(index + 1));
  return isPair ? 2 : 1;
}
