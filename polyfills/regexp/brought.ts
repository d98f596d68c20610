// What the program's modules have brought for their patterns.

/** Where a property starts and stops, in turn. Each is the distance from the last, in base 36. */
export interface PackedProperty {
  packed: string;
}

/** By what stands between the braces of `\p{…}`. */
export type PropertyTable = Record<string, PackedProperty | undefined>;

/** The source and the flags in older syntax, by "/source/flags" with none of `d`, `g` and `y`. */
export type FallbackTable = Record<string, [source: string, flags: string] | undefined>;

export const properties: PropertyTable = {};
export const fallbacks: FallbackTable = {};
