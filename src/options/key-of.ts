import { types } from "node:util";
import type { Options } from "./options.js";

/** The options as JSON, regular expressions included. */
export function keyOf(options: Options): string {
  return JSON.stringify(options, (_, value: unknown) =>
    types.isRegExp(value) ? { $regExp: [value.source, value.flags] } : value
  );
}
