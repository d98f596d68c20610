/** https://tc39.es/ecma262/#sec-tostring */
export default function toText(value: unknown): string {
  // `String(value)` accepts a symbol, and `"" + value` prefers `valueOf`.
  return typeof value === "string" ? value : "".concat(value as string);
}
