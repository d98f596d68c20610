/** Puts `text` at `offset`, in place of the next `removes` characters. */
export interface Edit {
  offset: number;
  text: string;
  removes?: number;
  /** Orders edits at one offset: inner closings, outer closings, outer openings, inner openings. */
  rank: number;
}

/** More than any nesting. */
const OPENINGS = 0x1000_0000;

/** Goes before every other edit that opens something at its offset. */
export const PRELUDE_NESTING = -2;
export const SEMICOLON_NESTING = -1;

export function opening(offset: number, text: string, nesting: number): Edit {
  return { offset, text, rank: OPENINGS + nesting };
}

export function closing(offset: number, text: string, nesting: number): Edit {
  return { offset, text, rank: -nesting };
}

export function replacing(offset: number, removes: number, text: string): Edit {
  return { offset, text, removes, rank: 2 * OPENINGS };
}

export function isOpening({ rank }: Edit): boolean {
  return rank > 0;
}

/** Sorts the edits, and keeps a name from running into the word before it, as in `return"a"`. */
export function arrange(code: string, edits: Edit[]): Edit[] {
  edits.sort((one, other) => one.offset - other.offset || one.rank - other.rank);
  return edits.map((edit, index) => {
    const isFirst = edits[index - 1]?.offset !== edit.offset;
    const touchesWord = isFirst && /^\w/.test(edit.text) && /\w/.test(code.charAt(edit.offset - 1));
    return touchesWord ? { ...edit, text: ` ${edit.text}` } : edit;
  });
}
