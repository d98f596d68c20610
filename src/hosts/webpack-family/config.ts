/** The part of a compiler's options that webpack 4, webpack 5 and Rspack share. */
export interface Config {
  entry?: unknown;
  target?: unknown;
  mode?: string;
  optimization?: { nodeEnv?: unknown };
  plugins?: unknown[];
  module?: {
    rules?: unknown[];
    noParse?: unknown;
    parser?: Record<string, ParserOptions | undefined>;
  };
}

export interface ParserOptions {
  commonjs?: unknown;
  harmony?: unknown;
  dataUrlCondition?: { maxSize?: number };
}

export interface Rule {
  loader?: string;
  options?: unknown;
  parser?: ParserOptions;
}

/** Every rule, and every loader that one uses, however they nest. */
export function rulesIn(given: unknown): Rule[] {
  if (typeof given === "string") return [{ loader: given }];
  if (Array.isArray(given)) return given.flatMap(rulesIn);
  if (typeof given !== "object" || given === null) return [];
  const { rules, oneOf, use } = given as Record<string, unknown>;
  return [given, ...rulesIn([rules, oneOf, use])];
}
