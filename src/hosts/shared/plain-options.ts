import { keyOf } from "../../options/key-of.js";
import type { Options } from "../../options/options.js";

/** Options as Turbopack takes them: plain data, with no regular expression or undefined. */
export interface PlainOptions {
  json: string;
  /** Unused by the loader. Turbopack's cache follows it. */
  fingerprint: string;
}

export function toPlain(options: Options, fingerprint: string): PlainOptions {
  return { json: keyOf(options), fingerprint };
}

export function fromPlain(options: Options | PlainOptions): Options {
  if (!("json" in options && "fingerprint" in options)) return options;
  return JSON.parse(options.json, (_, value: { $regExp?: [string, string] } | null) =>
    value?.$regExp ? new RegExp(...value.$regExp) : value
  ) as Options;
}
