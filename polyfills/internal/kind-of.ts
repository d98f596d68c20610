import globalObject from "./global-object.js";
import type { Properties } from "./types.js";
import wellKnownSymbol from "./well-known-symbol.js";

/** The name of the engine's own class that a value belongs to, in any frame, whatever tag it gives itself. */
export default function kindOf(value: Properties): string {
  const tag = {}.toString.call(value).slice("[object ".length, -1);
  const tagKey = wellKnownSymbol("toStringTag");
  // Iterators and generators have nothing but their tag to be known by.
  if (!tagKey || !(tagKey in value) || / Iterator$|Generator$/.test(tag)) return tag;
  if (Array.isArray(value)) return "Array";
  // Some engines write classes such as `Blob` in JavaScript.
  const tagged = globalObject[tag];
  if (typeof tagged === "function" && value instanceof tagged && !/Error$|^Object$/.test(tag))
    return tag;
  for (let owner = Object.getPrototypeOf(value); owner; owner = Object.getPrototypeOf(owner)) {
    const type = (owner as Properties).constructor;
    if (/\[native/.test(String(type))) return /Error$/.test(type.name) ? "Error" : type.name;
  }
  return "Object";
}
