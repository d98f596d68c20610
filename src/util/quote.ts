const OUTSIDE_ASCII = /[^ -~]/g;

/** "é" gives "\u00e9". */
export const escapeCodeUnit = (unit: string): string =>
  `\\u${Buffer.from(unit, "utf16le").swap16().toString("hex")}`;

/** A string literal in ASCII, so that a user's text stays text in any encoding and edition. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(OUTSIDE_ASCII, escapeCodeUnit);
}
