import type { Constants } from "../../config/module-facts.js";

/** A host's `define`, whose values are source text and whose objects may nest. */
export function constantsIn(define: unknown, prefix = ""): Constants {
  const constants: Record<string, string | null> = {};
  for (const [key, given] of Object.entries(define ?? {})) {
    const name = prefix + key;
    if (isPlainObject(given)) {
      Object.assign(constants, constantsIn(given, `${name}.`));
      continue;
    }
    const value = typeof given === "string" ? evaluated(given) : undefined;
    constants[name] = typeof value === "string" ? value : null;
    if (isPlainObject(value)) Object.assign(constants, constantsIn(asSource(value), `${name}.`));
  }
  return constants;
}

/** Values, such as those of `import.meta.env`, in the form of a `define`. */
export function asSource(values: object): object {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, JSON.stringify(value)])
  );
}

function isPlainObject(value: unknown): value is object {
  return (
    typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

function evaluated(source: string): unknown {
  try {
    return /^'([^'\\]*)'$/.exec(source)?.[1] ?? JSON.parse(source);
  } catch {
    return undefined;
  }
}
