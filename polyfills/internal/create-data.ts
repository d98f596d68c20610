import type { Properties } from "./types.js";

/** https://tc39.es/ecma262/#sec-createdatapropertyorthrow */
export default function createData(target: object, key: PropertyKey, value: unknown): void {
  "use strict";
  // To assign is much faster in old engines, and the same unless the key is taken.
  if (key in target) {
    Object.defineProperty(target, key, {
      value: value,
      writable: true,
      enumerable: true,
      configurable: true
    });
  } else (target as Properties)[key] = value;
}
