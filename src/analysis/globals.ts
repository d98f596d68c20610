// Globals, and what is read from them, by their dotted paths.
import { GLOBAL_OBJECT, OWNERS } from "../catalogue/built-ins.js";
import { GLOBAL_OBJECTS, TYPED_ARRAYS } from "../catalogue/names.js";
import {
  isGlobal,
  only,
  type Resolved,
  union,
  UNKNOWN,
  unsure,
  type Value,
  withGuess
} from "./value.js";

/** No built-in has a longer path than `Intl.Locale.prototype`. What lies deeper is unknown. */
const MOST_KEYS = 3;

/** The built-ins that own a row are taken to be what they are. Any other global could be anything. */
export function globalNamed(name: string): Resolved {
  if (name === "undefined") return only({ type: "nullish" });
  const value: Value = { type: "global", name: GLOBAL_OBJECTS.has(name) ? GLOBAL_OBJECT : name };
  return { values: [value], isCertain: name === GLOBAL_OBJECT || OWNERS.has(name) };
}

/** `owner[key]`. */
export function readProperty(owner: Resolved, key: string | undefined): Resolved {
  if (key === undefined) return UNKNOWN;
  const read = union(owner.values.map((value) => propertyOfValue(value, key)));
  const resolved = owner.isCertain ? read : unsure(read);
  // A UMD file's `root.String`.
  const mayBeOwner = OWNERS.has(key) && !read.values.some((value) => isGlobal(value, key));
  return mayBeOwner ? withGuess(resolved, { type: "global", name: key }) : resolved;
}

function propertyOfValue(value: Value, key: string): Resolved {
  const { type, name = "", isGuess } = value;
  if (type !== "global" || key.includes(".") || name.split(".").length === MOST_KEYS)
    return UNKNOWN;
  if (name === GLOBAL_OBJECT) return globalNamed(key);
  const values = [{ type, name: `${name}.${key}`, isGuess }];
  return { values, isCertain: key === "prototype" && OWNERS.has(name) };
}

/** A class has the static methods of the built-in that it extends. */
export function subclassOf({ values }: Resolved): Resolved {
  const base = values.find(({ type, name = "" }) => type === "global" && OWNERS.has(name));
  const own = only({ type: "other" });
  return base ? withGuess(unsure(own), base) : own;
}

/** `Object.getPrototypeOf(value)`, which is the only way to what the typed arrays share. */
export function prototypeOf({ values }: Resolved): Resolved {
  const [owner, ...rest] = values.find(({ type }) => type === "global")?.name?.split(".") ?? [];
  const name = ["TypedArray", ...rest].join(".");
  return TYPED_ARRAYS.has(owner) ? withGuess(UNKNOWN, { type: "global", name }) : UNKNOWN;
}
