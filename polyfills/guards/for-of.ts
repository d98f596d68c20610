import type { Properties } from "../internal/types.js";

/** Without `Symbol`, lets a lowered `for...of` take `matchAll`'s matches one at a time. */
export default function forOf<Value>(value: Value): Value {
  const iterator = value as Properties;
  if (typeof Symbol === "function" || !value || Object(iterator.constructor).name !== "Arguments")
    return value;
  const view: Properties = { "@@iterator": () => value };
  let length = 0;
  try {
    // A loop by index reads `length` before each step.
    return Object.defineProperty(view, "length", {
      get: function () {
        const step = (iterator.next as () => IteratorResult<unknown>)();
        if (step.done) return length;
        view[length] = step.value;
        length++;
        return length;
      }
    }) as Value;
  } catch (_noAccessors) {
    return value;
  }
}
