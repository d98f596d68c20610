import type { SourceFile } from "../parse/source-file.js";
import { StringPonyfillsError } from "../util/error.js";

/** In these, a character's second byte can be a backslash, a backtick or a bracket. */
const PAIRS = {
  "Shift-JIS": /[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]|[\xa1-\xdf]/g,
  GBK: /[\x81-\xfe][\x40-\x7e\x80-\xfe]/g,
  Big5: /[\x81-\xfe][\x40-\x7e\xa1-\xfe]/g
};

/**
 * Does the work on a file that was read byte for byte, in each encoding that it could be in. Only
 * ASCII is ever inserted, so where the readings agree, which one is right does not matter.
 */
export function inAnyEncoding<Result>(
  source: SourceFile,
  work: (file: SourceFile) => Result
): Result {
  const readings = readingsOf(source);
  const outcomes = readings.map(({ file }): PromiseSettledResult<Result> => {
    try {
      return { status: "fulfilled", value: work(file) };
    } catch (reason) {
      return { status: "rejected", reason };
    }
  });
  return agreedResult(readings, outcomes);
}

export async function inAnyEncodingAsync<Result>(
  source: SourceFile,
  work: (file: SourceFile) => Promise<Result>
): Promise<Result> {
  const readings = readingsOf(source);
  return agreedResult(readings, await Promise.allSettled(readings.map(({ file }) => work(file))));
}

interface Reading {
  encoding: string;
  file: SourceFile;
}

function readingsOf(source: SourceFile): Reading[] {
  const bytes = Buffer.from(source.code, "latin1");
  const encodings = new Map([[source.code, "Latin-1"]]);
  for (const [name, pair] of Object.entries(PAIRS)) {
    const masked = source.code.replace(pair, (character) => "\xe9".repeat(character.length));
    if (!encodings.has(masked) && isValid(bytes, name)) encodings.set(masked, name);
  }
  return [...encodings].map(([masked, encoding]) => ({ encoding, file: { ...source, masked } }));
}

function agreedResult<Result>(
  readings: Reading[],
  outcomes: PromiseSettledResult<Result>[]
): Result {
  const results = new Map<string, Result>();
  let failure: unknown;
  for (const [index, outcome] of outcomes.entries()) {
    if (outcome.status === "fulfilled") results.set(readings[index].encoding, outcome.value);
    else failure ??= outcome.reason;
  }
  const [first, ...others] = results.values();
  if (!first) {
    if (failure instanceof StringPonyfillsError && failure.position) {
      failure.message += `\nIt is not UTF-8, and was read as ${readings.map(({ encoding }) => encoding).join(", ")}. If it is in another encoding, save it as UTF-8.`;
    }
    throw failure;
  }
  if (others.some((other) => JSON.stringify(other) !== JSON.stringify(first))) {
    throw new StringPonyfillsError(
      `Its code differs as ${[...results.keys()].join(" and as ")}. Save it as UTF-8.`
    );
  }
  return first;
}

function isValid(bytes: Buffer, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
