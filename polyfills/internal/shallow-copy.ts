// The steps of https://html.spec.whatwg.org/multipage/structured-data.html that make one new object.
import globalObject from "./global-object.js";
import type { Method, Properties } from "./types.js";

type Constructor = new (...values: unknown[]) => unknown;

const ERRORS = /^(Eval|Range|Reference|Syntax|Type|URI)Error$/;

/** This frame's class of that name. */
const classNamed = (name: string): Constructor => globalObject[name] as Constructor;

/** Reads an internal slot, whatever a subclass or the value itself has in place of the method. */
const callOwn = (kind: string, method: string, value: unknown): unknown =>
  (classNamed(kind).prototype as Record<string, Method>)[method].call(value);

/** A container comes back empty. Undefined for a kind that cannot be cloned. */
export default function shallowCopy(
  value: Properties,
  kind: string,
  clone: (part: unknown) => unknown
): unknown {
  // A served pattern has a constructor of its own.
  if (value instanceof RegExp && value.ponyfillConstructor)
    return new (value.ponyfillConstructor as Constructor)(value);
  if (kind === "Object") return {};
  const Class = classNamed(kind);
  switch (kind.replace("ReadOnly", "")) {
    case "Array":
      return Array(value.length);
    case "Boolean":
    case "Number":
    case "String":
    case "BigInt":
      return Object(callOwn(kind, "valueOf", value));
    case "Date":
      return new Class(callOwn(kind, "getTime", value));
    case "Map":
    case "Set":
      return new Class();
    case "RegExp":
      return new Class(value);
    case "Error":
      return copyError(value);
    case "ArrayBuffer":
      return new Uint8Array(new Uint8Array(value as never)).buffer;
    case "Blob":
      return new Class([value], { type: value.type });
    case "ImageData":
      return new Class(clone(value.data), value.width, value.height);
    case "DOMRect":
      return new Class(value.x, value.y, value.width, value.height);
    case "DOMPoint":
      return new Class(value.x, value.y, value.z, value.w);
    case "DOMQuad":
      return new Class(value.p1, value.p2, value.p3, value.p4);
    case "DOMMatrix":
      return new Class(
        value.is2D
          ? [value.a, value.b, value.c, value.d, value.e, value.f]
          : [].slice.call(callOwn(kind, "toFloat64Array", value))
      );
    // Nothing can change these.
    case "File":
    case "FileList":
    case "CryptoKey":
    case "DOMException":
    case "SharedArrayBuffer":
      return value;
  }
  if (!ArrayBuffer.isView(value as unknown)) return undefined;
  const length = kind === "DataView" ? value.byteLength : value.length;
  return new Class(clone(value.buffer), value.byteOffset, length);
}

function copyError(error: Properties): unknown {
  const name = String(error.name);
  const own = Object.getOwnPropertyDescriptor(error, "message");
  const message = own && "value" in own ? String(own.value) : undefined;
  const copy = new (classNamed(ERRORS.test(name) ? name : "Error"))(message) as Properties;
  copy.stack = error.stack;
  return copy;
}
