import { FIRST_LEAD, FIRST_PAIRED, FIRST_TRAIL, SURROGATE_COUNT } from "./surrogates.js";

/** https://tc39.es/ecma262/#sec-utf16encodecodepoint */
export default function encodeCodePoint(codePoint: number): string {
  if (codePoint < FIRST_PAIRED) return String.fromCharCode(codePoint);
  const offset = codePoint - FIRST_PAIRED;
  const trail = offset % SURROGATE_COUNT;
  const lead = (offset - trail) / SURROGATE_COUNT;
  return String.fromCharCode(FIRST_LEAD + lead, FIRST_TRAIL + trail);
}
