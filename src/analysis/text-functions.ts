// Functions and classes that run from their text, where nothing around them exists:
//
//   new Worker(URL.createObjectURL(new Blob(["(" + task + ")()"])))
//
// A function is followed through the file, step by step, until something takes its text.
import { MAKE_CODE, POOL_PACKAGES, RUN_BLOBS } from "../catalogue/names.js";
import type { Node } from "../syntax/node-types.js";
import { isFunction, isClass } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import { once } from "../util/once.js";
import {
  type Key,
  type FlowContext,
  Flows,
  SENT,
  type Step,
  TEXT,
  ITEM,
  ANY_KEY,
  RESULT
} from "./flows.js";

/** A function inside more containers than this is not followed. */
const MOST_KEYS = 3;

/** A list's text holds that of its items. What is sent is searched for functions, but not called. */
const REACHES_THROUGH = {
  [TEXT]: (key: Key) => key === ITEM,
  [SENT]: (key: Key) => key !== RESULT
};

/** A place that the function has reached, and the keys that lead from the value there to the function. */
type Reached = [place: Path, keys: Key[]];

export function textFunctionFinder(code: string, file: FlowContext): (path: Path) => boolean {
  const has = (text: string): boolean => code.includes(text);
  // To follow every method into its object would be slow, and only such a file has a use for that.
  const followsContainers = once(
    () => MAKE_CODE.some(has) || (has("createObjectURL") && RUN_BLOBS.some(has))
  );
  const flows = new Flows(
    file,
    once(() => POOL_PACKAGES.some(has))
  );

  function keysAfter({ drops = [], adds = [] }: Step, keys: Key[]): Key[] | undefined {
    if (!drops.every((key, index) => index < keys.length && fits(key, keys[index])))
      return undefined;
    const after = [...adds, ...keys.slice(drops.length)];
    return after.length === 0 || (after.length <= MOST_KEYS && followsContainers())
      ? after
      : undefined;
  }

  function reachesText(first: Step[]): boolean {
    const seen = new Map<Node, Set<string>>();
    const pending: Reached[] = [];

    /** True if one of the steps takes the function's text. */
    function take(steps: Step[], before: Key[]): boolean {
      for (const step of steps) {
        const keys = keysAfter(step, before);
        if (!keys) continue;
        if (typeof step.to === "function") for (const place of step.to()) add(place, keys);
        else if (keys.every(REACHES_THROUGH[step.to])) return true;
      }
      return false;
    }

    function add(place: Path, keys: Key[]): void {
      const known = seen.get(place.node) ?? new Set();
      if (!known.has(keys.join())) pending.push([place, keys]);
      seen.set(place.node, known.add(keys.join()));
    }

    if (take(first, [])) return true;
    // A list's loop also visits what is added on the way.
    for (const [place, keys] of pending) if (take(flows.from(place), keys)) return true;
    return false;
  }

  return (path) => (isFunction(path.node) || isClass(path.node)) && reachesText(flows.ofCode(path));
}

function fits(read: Key, stored: Key): boolean {
  if (read === stored) return true;
  if (read === ANY_KEY) return stored !== RESULT;
  return stored === ANY_KEY && read !== RESULT;
}
