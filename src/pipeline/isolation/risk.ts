// Whether a text could take down the process that parses it. Each figure is above the peak of the
// costliest construct in test/text/limits.test.js.
import { getHeapStatistics } from "node:v8";
import type { Lang } from "../../config/module-facts.js";
import { limitError, MAX_DEPTH, TOO_DEEP } from "../../parse/limits.js";
import { countErrors } from "../../parse/oxc.js";
import { scan, type Shape } from "../../parse/scan.js";
import type { SourceFile } from "../../parse/source-file.js";

const STACK_PER_TOKEN = 3072;
const HEAP_PER_CHARACTER = 400;
const BYTES_PER_REPEAT = 30;
/** A text that may need more memory than this goes to a child process. */
const MOST_BYTES = 2 ** 30;
/** No text this short needs that much, nor a tenth of the smallest heap. */
const SHORT = 16_000;

/** Throws where the scan alone shows that the file is past the limit. */
export function isRisky(file: SourceFile, lang: Lang, stackMb: number): boolean {
  const { code } = file;
  const mostTokens = (stackMb * 2 ** 20) / STACK_PER_TOKEN;
  if (code.length < Math.min(SHORT, mostTokens)) return false;
  const { depth, brackets, repeats, breaks } = scan(code, lang) ?? worstShapeOf(code);
  if (brackets > MAX_DEPTH) throw limitError(file, TOO_DEEP);
  if (code.length * HEAP_PER_CHARACTER > getHeapStatistics().total_available_size) return true;
  if (depth > mostTokens || depth * repeats * BYTES_PER_REPEAT > MOST_BYTES) return true;

  // The parser quotes a whole line for each syntax error, so long lines are first tried in pieces.
  const longest = code.split("\n").reduce((most, { length }) => Math.max(most, length), 0);
  if (longest ** 2 < MOST_BYTES / 4) return false;
  const broken = [0, ...breaks].map((from, index) => code.slice(from, breaks[index])).join("\n");
  const hasTooMany = (text: string): boolean => countErrors(text, lang) * longest > MOST_BYTES / 8;
  return breaks.length > 0 && [broken.slice(0, SHORT), broken].some(hasTooMany);
}

/** For a text that cannot be scanned, in which every word and sign may open something. */
function worstShapeOf(code: string): Shape {
  const countOf = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  const repeats = countOf(/\?|[^<]\/[^>]|\dn\b/g);
  return { depth: countOf(/\w+|\S/g), brackets: 0, repeats, breaks: [] };
}
