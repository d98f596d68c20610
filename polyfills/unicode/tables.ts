import { COMBINING_CLASSES, COMPATIBLE, COMPOSING, EXCLUDED } from "./packed.generated.js";

type ByCodePoint<Value> = Record<number, Value | undefined>;

export interface Tables {
  combiningClass: ByCodePoint<number>;
  canonical: ByCodePoint<number[]>;
  compatible: ByCodePoint<number[]>;
  /** By the second code point of a pair, then by the first. */
  composite: ByCodePoint<ByCodePoint<number>>;
}

/** The packed digits are the characters from "#" on. One below `BASE` ends its number. */
const CODE_OF_FIRST_DIGIT = 35;
const BASE = 46;

let decoded: Tables | undefined;

/** Unicode's normalization data, decoded on first use. */
export default function tables(): Tables {
  decoded = decoded || decodeTables();
  return decoded;
}

function decodeTables(): Tables {
  const result: Tables = { combiningClass: {}, canonical: {}, compatible: {}, composite: {} };
  eachRow(COMBINING_CLASSES, function (codePoint, values) {
    result.combiningClass[codePoint] = values[0];
  });
  eachRow(COMPOSING, function (codePoint, parts) {
    result.canonical[codePoint] = parts;
    const byStarter = result.composite[parts[1]] || {};
    byStarter[parts[0]] = codePoint;
    result.composite[parts[1]] = byStarter;
  });
  eachRow(EXCLUDED, function (codePoint, parts) {
    result.canonical[codePoint] = parts;
  });
  eachRow(COMPATIBLE, function (codePoint, parts) {
    result.compatible[codePoint] = parts;
  });
  return result;
}

/** Reads the format that scripts/generate/unicode-tables.js describes and writes. */
function eachRow(columns: string[], visit: (codePoint: number, values: number[]) => void): void {
  const gaps = readNumbers(columns[0]);
  const lengths = readNumbers(columns[1]);
  const changes = readNumbers(columns[2]);
  const previous: number[] = [];
  for (let row = 0, next = 0, codePoint = 0; row < gaps.length; row++) {
    for (let place = 0; place < lengths[row]; place++) {
      previous[place] = (previous[place] || 0) + changes[next];
      next++;
    }
    codePoint += gaps[row];
    visit(codePoint, previous.slice(0, lengths[row]));
  }
}

function readNumbers(packed: string): number[] {
  const numbers: number[] = [];
  for (let index = 0, value = 0; index < packed.length; index++) {
    const digit = packed.charCodeAt(index) - CODE_OF_FIRST_DIGIT;
    value = value * BASE + (digit % BASE);
    if (digit < BASE) {
      // The numbers are counted in the order 0, -1, 1, -2, 2.
      numbers.push(value % 2 ? -(value + 1) / 2 : value / 2);
      value = 0;
    }
  }
  return numbers;
}
