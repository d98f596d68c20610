import type { List } from "./types.js";

/** Gives ValidateTypedArray, followed by the length that no property can hide. */
function choose(): (list: List) => number {
  const shared = typeof Int8Array !== "undefined" && Object.getPrototypeOf(Int8Array).prototype;
  const descriptor = shared && shared.keys && Object.getOwnPropertyDescriptor(shared, "length");
  const getLength = descriptor && descriptor.get;
  return function (list) {
    // `keys` throws for what is no typed array, or has lost its buffer.
    if (getLength) return shared.keys.call(list) && getLength.call(list);
    if (!(list as Int8Array).BYTES_PER_ELEMENT) throw TypeError("Not a typed array");
    return list.length;
  };
}

export default /*#__PURE__*/ choose();
