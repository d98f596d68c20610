// Whether the worst text of a file's size could take the process down. Each figure is above the
// peak of the costliest construct in test/text/isolation.test.js.
import type * as V8 from "node:v8";
import type { Lang } from "../../config/module-facts.js";
import { loadLate } from "../../util/load-late.js";

export class TooRisky extends Error {}

/** For `([([(…`, which takes half of this. */
const STACK_PER_CHARACTER = 4096;
/** For a file of nothing but optional chains. */
const HEAP_PER_CHARACTER = 400;
/** For each character of the file, and each place that may make the parser go over it again. */
const BYTES_PER_PASS = 30;
const MOST_BYTES = 2 ** 30;
/** No text this short needs that much, nor a tenth of the smallest heap. */
const SURELY_SAFE = 16_000;

const v8 = loadLate<typeof V8>("node:v8");

export function mayExhaust(code: string, lang: Lang, stackSizeMb: number): boolean {
  if (code.length * STACK_PER_CHARACTER > stackSizeMb * 2 ** 20) return true;
  if (code.length < SURELY_SAFE) return false;
  if (code.length * HEAP_PER_CHARACTER > v8().getHeapStatistics().total_available_size / 2)
    return true;
  // In TypeScript, what follows a `?` or a `<` may be read as one thing, and then again as another.
  const rereads = lang.startsWith("ts") ? countOf(/[?<]/g, code) : 0;
  // The tree comes with the whole path from its root to each regular expression and BigInt.
  const paths = countOf(/[^/*]\/(?![/*])/g, code) / 2 + countOf(/\b\d\w*n\b/gi, code);
  // A line may be full of syntax errors, and the parser quotes the whole line for each.
  const quoted = code.split("\n").reduce((sum, { length }) => sum + length ** 2, 0);
  return (rereads + paths) * code.length * BYTES_PER_PASS + quoted > MOST_BYTES;
}

const countOf = (pattern: RegExp, code: string): number => code.match(pattern)?.length ?? 0;
