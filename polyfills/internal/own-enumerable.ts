import type { Properties } from "./types.js";

/** https://tc39.es/ecma262/#sec-enumerableownproperties */
export default function ownEnumerable(value: unknown, withKeys?: boolean): unknown[] {
  if (value === undefined || value === null) throw TypeError("Called on " + value);
  const object = Object(value) as Properties;
  // A getter may hide or show a later property. But before `Proxy`, V8 kept only `keys` in order.
  const keys =
    typeof Proxy === "function" ? Object.getOwnPropertyNames(object) : Object.keys(object);
  const results: unknown[] = [];
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if ({}.propertyIsEnumerable.call(object, key))
      results.push(withKeys ? [key, object[key]] : object[key]);
  }
  return results;
}
