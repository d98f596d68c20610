import type * as V8 from "node:v8";
import type { Lang } from "../config/module-facts.js";
import { StringPonyfillsError } from "../util/error.js";
import { loadLate } from "../util/load-late.js";
import { estimateNesting } from "./nesting/estimate-nesting.js";
import type { SourceFile } from "./source-file.js";

export const MAX_LENGTH = 64 * 1024 * 1024;
export const MAX_DEPTH = 25_000;

/** Past this, a file is done in a process of its own, whose crash harms nothing. */
const IN_PROCESS_DEPTH = 1_000;

/** Peaks, measured on dense code and on nothing but optional chains. */
const BYTES_PER_CHARACTER = 60;
const BYTES_PER_MENTION = 4_000;
const SURELY_FITS = 32 * 2 ** 20;

const v8 = loadLate<typeof V8>("node:v8");

/** Such a file, too, is done in a process of its own, which has a larger heap. */
export function mayFillHeap(length: number, mentions: number): boolean {
  const needed = length * BYTES_PER_CHARACTER + mentions * BYTES_PER_MENTION;
  return needed > SURELY_FITS && needed > v8().getHeapStatistics().total_available_size / 4;
}

/** Throws what a stack overflow would, where the parser could overflow this process's stack. */
export function checkDepth(file: SourceFile, lang: Lang): void {
  const { brackets, recursion } = estimateNesting(file.masked ?? file.code, lang.endsWith("x"));
  if (brackets > MAX_DEPTH) throw limitError(file, TOO_DEEP);
  if (recursion > IN_PROCESS_DEPTH) throw new RangeError("It could overflow the call stack");
}

export function limitError({ shownAs, filename }: SourceFile, cause: string): StringPonyfillsError {
  return new StringPonyfillsError(
    `${shownAs ?? filename} ${cause}. Rewrite its sources instead, or leave it out with the "files" option.`
  );
}

// `toLocaleString` would load ICU's data, which takes every build 30 ms.
const grouped = (number: number): string => String(number).replace(/\B(?=(\d{3})+$)/g, ",");

export const TOO_LONG = `is longer than the limit of ${grouped(MAX_LENGTH)} characters`;
export const TOO_DEEP = `nests deeper than the limit of ${grouped(MAX_DEPTH)} levels`;
