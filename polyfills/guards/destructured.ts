import type { Properties } from "../internal/types.js";

/** A method's name, its guard, and for an extension the user's function. */
type Entry = [
  name: string,
  guard: (value: never, name: string, exported: unknown) => unknown,
  exported?: unknown
];

/** A view of `source`, with the guards' methods, for a pattern that reads several properties. */
export default function destructured<Source>(source: Source, ...entries: Entry[]): Source;
export default function destructured(source: unknown): unknown {
  let view: Properties | undefined;
  for (let index = 1; index < arguments.length; index++) {
    const entry = arguments[index] as Entry;
    const name = entry[0];
    const standIn = entry[1](source as never, name, entry[2]) as Properties;
    if (standIn !== source) {
      view = view || viewOf(source);
      view[name] = standIn[name];
    }
  }
  return view || source;
}

function viewOf(source: unknown): Properties {
  if (source !== String) return new String(source) as unknown as Properties;
  const Heir = function (): void {};
  Heir.prototype = String;
  return new (Heir as unknown as new () => Properties)();
}
