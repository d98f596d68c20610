import { StringPonyfillsError } from "../util/error.js";
import { grouped } from "../util/grouped.js";
import { MEGABYTE } from "../util/sizes.js";
import type { SourceFile } from "./source-file.js";

const MAX_MEGABYTES = 64;
export const MAX_LENGTH = MAX_MEGABYTES * MEGABYTE;
export const MAX_DEPTH = 25_000;

export function limitError({ shownAs, filename }: SourceFile, cause: string): StringPonyfillsError {
  return new StringPonyfillsError(
    `${shownAs ?? filename} ${cause}. Run the plugin on its sources instead, or leave it out with the "files" option.`
  );
}

export const TOO_LONG = `is longer than the limit of ${grouped(MAX_LENGTH)} characters`;
export const TOO_DEEP = `nests deeper than the limit of ${grouped(MAX_DEPTH)} levels`;
export const tooMuch = (resource: string): string =>
  `is more than the parser can take (it needs too much ${resource})`;
