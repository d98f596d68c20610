// What the program's modules have brought for their patterns.

/** Where a property starts and stops, in turn. Each is the distance from the last, in base 36. */
export interface PackedProperty {
  packed: string;
}

/** A pattern in older syntax. */
export type Fallback = [source: string, flags: string];

export type Table<Item> = Record<string, Item | undefined>;

/** By what stands between the braces of `\p{…}`. */
export const properties: Table<PackedProperty> = {};

/** By "/source/flags", with none of `d`, `g` and `y`. */
export const fallbacks: Table<Fallback> = {};
