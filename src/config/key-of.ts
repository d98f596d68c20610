import { types } from "node:util";
import type { Options } from "./options.js";

/** The options as JSON, regular expressions included. */
export function keyOf(options: Options): string {
  // A replacer makes this several times slower, and it runs for every file.
  if (!options.files) return JSON.stringify(options);
  return JSON.stringify(options, (_, value: unknown) =>
    types.isRegExp(value) ? { $regExp: [value.source, value.flags] } : value
  );
}
