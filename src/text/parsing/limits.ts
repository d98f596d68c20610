import { StringPonyfillsError } from "../../error.js";
import type { SourceFile } from "../source-file.js";

export const MAX_LENGTH = 64 * 1024 * 1024;
export const MAX_DEPTH = 25_000;

/** Past either of these, a file is parsed in a process of its own, whose crash harms nothing. */
export const IN_PROCESS_LENGTH = 8 * 1024 * 1024;
export const IN_PROCESS_DEPTH = 1_000;

export function limitError({ shownAs, filename }: SourceFile, cause: string): StringPonyfillsError {
  return new StringPonyfillsError(
    `${shownAs ?? filename} ${cause}. Rewrite its sources instead, or leave it out with the "files" option.`
  );
}

export const TOO_LONG = `is longer than the limit of ${MAX_LENGTH.toLocaleString("en")} characters`;
export const TOO_DEEP = `nests deeper than the limit of ${MAX_DEPTH.toLocaleString("en")} levels`;
