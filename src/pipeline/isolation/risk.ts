// Whether a text could take down the process that parses it. Each figure is above the peak of the
// costliest construct in test/text/limits.test.js.
import { getHeapSpaceStatistics, getHeapStatistics } from "node:v8";
import { resourceLimits } from "node:worker_threads";
import type { Lang } from "../../config/module-facts.js";
import { limitError, MAX_DEPTH, TOO_DEEP } from "../../parse/limits.js";
import { countErrors } from "../../parse/oxc.js";
import { scan, type Shape } from "../../parse/scan.js";
import type { SourceFile } from "../../parse/source-file.js";
import { GIGABYTE, MEGABYTE } from "../../util/sizes.js";
import { isAddressSpaceTight } from "../../util/address-space.js";

const STACK_PER_TOKEN = 3072;
export const HEAP_PER_CHARACTER = 400;
const BYTES_PER_REPEAT = 30;
/** A text that may need more memory than this goes to a child process. */
const MOST_BYTES = GIGABYTE;
/** So does one whose syntax errors would quote more than this. */
const MOST_QUOTED_MEGABYTES = 128;
/** A line this short quotes too little, even with an error at every other character. */
const HARMLESS_LINE_LENGTH = 16_384;
/** No text this short needs `MOST_BYTES`, nor a tenth of the smallest heap. */
const SHORT_TEXT = 16_000;

/** For a longer text, the parser's allocator may reserve a gigabyte of address space. */
const LONG_TEXT = 100_000;

const ANY_TOKEN = /\w+|\S/g;
/** A question mark, a slash that closes no JSX tag, or the end of a BigInt. */
const MAY_REPEAT = /\?|[^<]\/[^>]|\dn\b/g;

/** Throws where the scan alone shows that the file is past the limit. */
export function isRisky(file: SourceFile, lang: Lang, stackMb: number): boolean {
  const { code } = file;
  const mostTokens = (stackMb * MEGABYTE) / STACK_PER_TOKEN;
  if (code.length < Math.min(SHORT_TEXT, mostTokens)) return false;
  const shape = scan(code, lang) ?? worstShapeOf(code);
  if (shape.brackets > MAX_DEPTH) throw limitError(file, TOO_DEEP);
  if (code.length > LONG_TEXT && isAddressSpaceTight()) return true;
  if (shape.depth > mostTokens || mayFillMemory(code, shape)) return true;
  return !file.isPrinted && mayQuoteTooMuch(code, shape, lang);
}

function mayFillMemory(code: string, { depth, repeats }: Shape): boolean {
  return (
    code.length * HEAP_PER_CHARACTER > roomForOldObjects() ||
    depth * repeats * BYTES_PER_REPEAT > MOST_BYTES
  );
}

/** A large tree outlives the young generation, so the room there does not count. */
function roomForOldObjects(): number {
  const young = (resourceLimits.maxYoungGenerationSizeMb ?? 0) * MEGABYTE;
  const used = getHeapSpaceStatistics()
    .filter(({ space_name: name }) => !name.startsWith("new_"))
    .reduce((sum, space) => sum + space.space_used_size, 0);
  return getHeapStatistics().heap_size_limit - young - used;
}

/** The parser quotes a whole line for each syntax error, so long lines are first tried in pieces. */
function mayQuoteTooMuch(code: string, { breaks }: Shape, lang: Lang): boolean {
  const longestLine = code.split("\n").reduce((most, { length }) => Math.max(most, length), 0);
  if (longestLine < HARMLESS_LINE_LENGTH || breaks.length === 0) return false;
  const inPieces = [0, ...breaks].map((from, index) => code.slice(from, breaks[index])).join("\n");
  const quotesTooMuch = (text: string): boolean =>
    countErrors(text, lang) * longestLine > MOST_QUOTED_MEGABYTES * MEGABYTE;
  // A text that is full of errors shows that in its start, which spares parsing all of it.
  return quotesTooMuch(inPieces.slice(0, SHORT_TEXT)) || quotesTooMuch(inPieces);
}

/** For a text that cannot be scanned, in which every word and sign may open something. */
function worstShapeOf(code: string): Shape {
  const countOf = (search: RegExp): number => code.match(search)?.length ?? 0;
  return { depth: countOf(ANY_TOKEN), brackets: 0, repeats: countOf(MAY_REPEAT), breaks: [] };
}
