// The pieces of a regular expression's text: https://tc39.es/ecma262/#sec-patterns

/** It matches exactly one character: a letter, a dot, an escape or a class. */
export interface Character {
  kind: "character";
  text: string;
}

/** `^`, `$`, `\b` or `\B`. */
export interface Assertion {
  kind: "assertion";
  text: string;
}

export interface Backreference {
  kind: "backreference";
  text: string;
  group: number;
}

/** The start of a capturing group. */
export interface Capture {
  kind: "capture";
  text: string;
  group: number;
  name?: string;
}

/** The start of any other group. */
export interface Opener {
  kind: "group" | "lookahead" | "lookbehind";
  text: string;
  isNegative?: boolean;
}

export interface Quantifier {
  kind: "quantifier";
  text: string;
  min: number;
  max: number;
  isGreedy: boolean;
}

/** `|` or `)`. */
export interface Separator {
  kind: "or" | "close";
  text: string;
}

export type Token =
  Character | Assertion | Backreference | Capture | Opener | Quantifier | Separator;

/** By group number. The whole match, and a group with no name, have none. */
export type GroupNames = (string | undefined)[];
