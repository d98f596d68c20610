import { IS_REHEARSAL } from "../rehearsal/flag.js";
import { rehearseWithout } from "../rehearsal/lacking-syntax.js";
import {
  type Fallback,
  fallbacks,
  type PackedProperty,
  properties,
  type Table
} from "./brought.js";
import construct from "./construct.js";
import meetingPoint from "./meeting-point.js";

/** Earlier releases gave an object in place of the list. */
export type Entries<Item> = [key: string, item: Item][] | Table<Item>;

/** In a rehearsal, this further argument names what the targets lack. */
const TEXT_FEATURES = 3;

function addAll<Item>(table: Table<Item>, entries: Entries<Item> = []): void {
  if (Array.isArray(entries)) for (const [key, item] of entries) table[key] = item;
  else for (const key in entries) table[key] = entries[key];
}

/**
 * From now on every guard can serve the patterns that need no more than this. It gives its first
 * argument back, as earlier releases put it around a text.
 */
export default function bring<Value>(
  value: Value,
  itsProperties?: Entries<PackedProperty>,
  itsFallbacks?: Entries<Fallback>
): Value {
  if (IS_REHEARSAL) rehearseWithout(arguments[TEXT_FEATURES]);
  meetingPoint.construct = construct;
  addAll(properties, itsProperties);
  addAll(fallbacks, itsFallbacks);
  return value;
}
