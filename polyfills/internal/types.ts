/** Returns its argument, or a stand-in for it that has the method the engine lacks. */
export type Guard = <Value>(value: Value) => Value;

/** A guard that rewritten code calls as a member of itself. */
export type Marked<Own, Mark extends string = "ponyfill"> = Own & Record<Mark, Own>;

export type Method = (this: unknown, ...values: unknown[]) => unknown;

export type Properties = Record<PropertyKey, unknown>;

/**
 * A ponyfill sits in an object literal under its own name: an anonymous function takes its
 * `name` from the key, which no minifier or bundler renames.
 */
export type Methods = Record<string, (this: never, ...values: never[]) => unknown>;

export type List = { length: number; [index: number]: unknown };
