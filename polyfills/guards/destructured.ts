import type { Properties } from "../internal/types.js";

/** A method's name, its guard, and for an extension what else that takes. */
type Entry = [
  name: string,
  guard: (value: never, name: string, exported: unknown) => unknown,
  exported?: unknown,
  asKey?: object
];

/** A view of `source`, with the guards' methods, for a destructuring that reads several properties. */
export default function destructured<Source>(source: Source, ...entries: Entry[]): Source;
export default function destructured(source: unknown): unknown {
  let view: Properties | undefined;
  for (let index = 1; index < arguments.length; index++) {
    const [name, guard, exported, asKey] = arguments[index] as Entry;
    const standIn = guard(source as never, name, exported) as Properties;
    if (standIn !== source) {
      view = view || viewOf(source);
      view[name] = standIn[name];
      for (const key in asKey) view[key] = standIn[name];
    }
  }
  return view || source;
}

function viewOf(source: unknown): Properties {
  if (typeof source === "string") return new String(source) as unknown as Properties;
  const Heir = function (): void {};
  Heir.prototype = source;
  const view = new (Heir as unknown as new () => Properties)();
  // A rest element copies only own properties, and a window's getters refuse any heir.
  for (const key in source as object) forward(view, source as Properties, key);
  return view;
}

function forward(view: Properties, source: Properties, key: string): void {
  try {
    Object.defineProperty(view, key, {
      get: () => source[key],
      enumerable: {}.hasOwnProperty.call(source, key)
    });
  } catch (_noAccessors) {
    // In ES3 there is no getter to refuse.
  }
}
