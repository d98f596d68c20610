import type { Properties } from "./types.js";

/** https://tc39.es/ecma262/#sec-topropertykey, so that an object is converted only once. */
export default function toKey(value: unknown): PropertyKey {
  if (Object(value) !== value) return value as PropertyKey;
  const holder = Object.create(null) as Properties;
  holder[value as string] = 1;
  for (const key in holder) return key;
  return Object.getOwnPropertySymbols && Object.getOwnPropertySymbols(holder)[0];
}
