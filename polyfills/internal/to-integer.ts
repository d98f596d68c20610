/** https://tc39.es/ecma262/#sec-tointegerorinfinity */
export default function toInteger(value: unknown): number {
  const number = +(value as number) || 0;
  return number - (number % 1 || 0);
}
