/** A place in a source file. Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** A mistake in the options or the input. Its message names the cause and the fix. */
export class StringPonyfillsError extends Error {
  override readonly name = "StringPonyfillsError";
  /** Set for a syntax error. */
  readonly position?: Position;

  constructor(message: string, position?: Position) {
    super(message);
    if (position) this.position = position;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
