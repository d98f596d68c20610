import createData from "./create-data.js";
import domException from "./dom-exception.js";
import type { Method, Properties } from "./types.js";

type Constructor = new (...values: unknown[]) => Properties;

const refusal = (kind: string): Error =>
  domException(kind + " could not be cloned.", "DataCloneError");
const hasOwn = (value: unknown, key: string): boolean => ({}).hasOwnProperty.call(value, key);

/** The engine's own class that a value's class extends, unless that is `Object`. */
function builtInOf(value: unknown): Constructor | undefined {
  const prototype = Object.getPrototypeOf(value) as Properties | null;
  if (!prototype || !Object.getPrototypeOf(prototype)) return undefined;
  const type = prototype.constructor as never;
  // A generator's is no function.
  return typeof type !== "function" || /\[native/.test(type) ? type : builtInOf(prototype);
}

/** https://html.spec.whatwg.org/multipage/structured-data.html#structuredserializeinternal, and the way back. */
export default function cloneValue(given: unknown, copies: Map<unknown, Properties>): unknown {
  const value = given as Properties & Map<unknown, unknown> & Record<"slice", Method>;
  const clone = (part: unknown): unknown => cloneValue(part, copies);
  if (/^(sy|f)/.test(typeof value)) throw refusal(typeof value);
  if (Object(value) !== value) return value;
  if (copies.has(value)) return copies.get(value);

  const kind = {}.toString.call(value).slice(8, -1);
  const BuiltIn = (kind !== "Object" && builtInOf(value)) as Constructor;
  let copy: Properties;
  try {
    copy = (
      kind === "Array"
        ? Array(value.length)
        : /^(Boolean|Number|String|BigInt)$/.test(kind)
          ? Object(value.valueOf())
          : /^(Map|Set)$/.test(kind)
            ? new BuiltIn()
            : // A served pattern has a constructor of its own.
              /^(Date|RegExp)$/.test(kind)
              ? new ((value.ponyfillConstructor as Constructor) || BuiltIn)(value)
              : kind === "ArrayBuffer"
                ? value.slice(0)
                : kind === "Error"
                  ? (
                      [
                        EvalError,
                        RangeError,
                        ReferenceError,
                        SyntaxError,
                        TypeError,
                        URIError
                      ].filter((type) => type.prototype.name === value.name)[0] || Error
                    )(hasOwn(value, "message") ? (value.message as string) : undefined)
                  : kind === "Blob"
                    ? value.slice(0, value.size, value.type)
                    : kind === "ImageData"
                      ? new BuiltIn(clone(value.data), value.width, value.height)
                      : // Nothing can change these.
                        /^(File|FileList|CryptoKey|DOMException|SharedArrayBuffer)$/.test(kind)
                        ? value
                        : !BuiltIn
                          ? {}
                          : ArrayBuffer.isView(value as unknown) &&
                            new BuiltIn(
                              clone(value.buffer),
                              value.byteOffset,
                              kind === "DataView" ? value.byteLength : value.length
                            )
    ) as Properties;
  } catch (_detached) {
    throw refusal(kind);
  }
  if (!copy) throw refusal(kind);
  copies.set(value, copy);

  if (kind === "Error") {
    copy.stack = value.stack;
    if (hasOwn(value, "cause"))
      Object.defineProperty(copy, "cause", {
        value: clone(value.cause),
        writable: true,
        configurable: true
      });
  } else if (/^(Map|Set)$/.test(kind)) {
    // A getter may change the collection while it is read.
    const entries: unknown[][] = [];
    value.forEach((item, key) => entries.push([key, item]));
    entries.forEach((entry) => ((copy.set || copy.add) as Method).apply(copy, entry.map(clone)));
  } else if (kind === "Array" || (!BuiltIn && copy.constructor === Object)) {
    Object.keys(value).forEach(
      (key) => hasOwn(value, key) && createData(copy, key, clone(value[key]))
    );
  }
  return copy;
}
