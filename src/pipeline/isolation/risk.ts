// Whether the worst text of a file's size could take the process down. Each figure is above the
// peak of the costliest construct in test/text/limits.test.js.
import type * as V8 from "node:v8";
import type { Lang } from "../../config/module-facts.js";
import { loadLate } from "../../util/load-late.js";

export class TooRisky extends Error {}

/** For `([([(…`, which takes half of this. */
const STACK_PER_CHARACTER = 4096;
/** For a file of nothing but optional chains. */
const HEAP_PER_CHARACTER = 400;
/** For each character that the parser reads again. */
const BYTES_PER_REREAD = 25;
const MOST_BYTES = 2 ** 30;
const SURELY_FITS = 16 * 2 ** 20;

const v8 = loadLate<typeof V8>("node:v8");

export function mayExhaust(code: string, lang: Lang, stackSizeMb: number): boolean {
  if (code.length * STACK_PER_CHARACTER > stackSizeMb * 2 ** 20) return true;
  const heap = code.length * HEAP_PER_CHARACTER;
  if (heap > SURELY_FITS && heap > v8().getHeapStatistics().total_available_size / 2) return true;
  // In TypeScript, what follows a `?` or a `<` may be read as one thing, and then again as another.
  const rereads = lang.startsWith("ts") ? code.split(/[?<]/).length * code.length : 0;
  // A line may be full of syntax errors, and the parser quotes the whole line for each.
  const quoted = code.split("\n").reduce((sum, { length }) => sum + length ** 2, 0);
  return rereads * BYTES_PER_REREAD + quoted > MOST_BYTES;
}
