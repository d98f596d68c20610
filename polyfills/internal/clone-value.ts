import createData from "./create-data.js";
import domException from "./dom-exception.js";
import isObject from "./is-object.js";
import kindOf from "./kind-of.js";
import shallowCopy from "./shallow-copy.js";
import type { Properties } from "./types.js";

/** Copies one part of an object into the object's copy. */
type Step = () => unknown;

const hasOwn = (value: unknown, key: string): boolean => ({}).hasOwnProperty.call(value, key);

const refusal = (kind: string): Error =>
  domException(kind + " could not be cloned.", "DataCloneError");

/**
 * https://html.spec.whatwg.org/multipage/structured-data.html#structuredserializeinternal, and the way
 * back. The steps that are left wait in a list, so no depth overflows the engine's stack.
 */
export default function cloneValue(root: unknown): unknown {
  const copies = new Map<unknown, unknown>();
  const waiting: Step[] = [];

  function clone(value: unknown): unknown {
    const type = typeof value;
    if (type === "symbol" || type === "function") throw refusal(type);
    if (!isObject(value)) return value;
    if (copies.has(value)) return copies.get(value);

    const kind = kindOf(value);
    let copy;
    try {
      copy = shallowCopy(value, kind, clone);
    } catch (_detached) {
      // It is refused below.
    }
    if (!copy) throw refusal(kind);
    copies.set(value, copy);
    const steps = stepsToFill(copy as Properties, value, kind);
    while (steps.length) waiting.push(steps.pop() as Step);
    return copy;
  }

  function stepsToFill(copy: Properties, value: Properties, kind: string): Step[] {
    const steps: Step[] = [];
    if (copy instanceof Map) {
      copy.forEach.call(value, function (item, key) {
        // The key's own parts come before the item. Its copy is known by the second step.
        steps.push(() => clone(key));
        steps.push(() => copy.set(clone(key), clone(item)));
      });
    } else if (copy instanceof Set) {
      copy.forEach.call(value, (item) => steps.push(() => copy.add(clone(item))));
    } else if (kind === "Error" && hasOwn(value, "cause")) {
      const define = (cause: unknown): unknown =>
        Object.defineProperty(copy, "cause", { value: cause, writable: true, configurable: true });
      steps.push(() => define(clone(value.cause)));
    } else if (kind === "Array" || kind === "Object") {
      // A getter may delete a later key.
      Object.keys(value).forEach(function (key) {
        steps.push(() => hasOwn(value, key) && createData(copy, key, clone(value[key])));
      });
    }
    return steps;
  }

  const result = clone(root);
  while (waiting.length) (waiting.pop() as Step)();
  return result;
}
