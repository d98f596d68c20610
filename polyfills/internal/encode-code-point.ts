/** https://tc39.es/ecma262/#sec-utf16encodecodepoint */
export default function encodeCodePoint(codePoint: number): string {
  return codePoint > 0xffff
    ? String.fromCharCode(0xd7c0 + (codePoint >> 10), 0xdc00 + (codePoint & 0x3ff))
    : String.fromCharCode(codePoint);
}
