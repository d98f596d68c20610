/** https://tc39.es/ecma262/#sec-codepointat; NaN outside the string. */
export default function codePointOf(string: string, position: number): number {
  const first = string.charCodeAt(position);
  const second = first >> 10 === 0x36 ? string.charCodeAt(position + 1) : 0;
  return second >> 10 === 0x37 ? ((first - 0xd7c0) << 10) + second - 0xdc00 : first;
}
