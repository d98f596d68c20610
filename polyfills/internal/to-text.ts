/** https://tc39.es/ecma262/#sec-tostring */
export default function toText(value: unknown): string {
  if (typeof value === "string") return value;
  // `String` accepts a symbol, which `+` refuses. `+` prefers `valueOf`, as old V8's `concat` does.
  return typeof value === "symbol" ? (value as unknown as string) + "" : String(value);
}
