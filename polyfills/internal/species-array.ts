import type { List, Properties } from "./types.js";
import wellKnownSymbol from "./well-known-symbol.js";

/** https://tc39.es/ecma262/#sec-arrayspeciescreate, for an empty one. */
export default function speciesArray(original: List): List {
  let species: unknown = Array.isArray(original) ? original.constructor : undefined;
  if (Object(species) === species) {
    const symbol = wellKnownSymbol("species");
    species = symbol ? (species as Properties)[symbol] : null;
    if (species === null) species = undefined;
  }
  return species === undefined ? [] : new (species as new (length: number) => List)(0);
}
