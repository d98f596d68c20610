// The parts of a bundle that look like modules of core-js.
import { functionAround, isWithin, type Path } from "../syntax/walk.js";
import type { Node } from "../syntax/node.js";
import { isTypicalOfCoreJs } from "./installs.js";
import type { CallStack } from "./load-order.js";

/** A longer function around a call that installs a polyfill is no module of core-js. */
const LONGEST_MODULE = 6000;

export class CoreJsCode {
  readonly #modules: Set<Node>;

  constructor(
    visited: Path[],
    private readonly callStackOf: (path: Path) => CallStack | undefined
  ) {
    this.#modules = new Set(
      visited.filter(({ node }) => isTypicalOfCoreJs(node)).map(moduleAround)
    );
  }

  /** A module of core-js loads only others of its own, so what runs from a call in one is core-js's too. */
  holds(path: Path): boolean {
    if (this.#modules.size === 0) return false;
    const isInModule = (offset: number): boolean =>
      [...this.#modules].some(({ start, end }) => start <= offset && offset < end);
    return isWithin(path, this.#modules) || (this.callStackOf(path) ?? []).some(isInModule);
  }
}

/** The function that a call is in, or the call itself at the top of a file. */
function moduleAround(call: Path): Node {
  const around = functionAround(call)?.node;
  return around && around.end - around.start < LONGEST_MODULE ? around : call.node;
}
