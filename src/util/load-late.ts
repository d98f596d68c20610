import { createRequire } from "node:module";
import { once } from "./once.js";

const require = createRequire(import.meta.url);

/** A dependency that is loaded on first use, so that a build pays only for what it needs. */
export function loadLate<Module>(specifier: string): () => Module {
  return once(() => require(specifier) as Module);
}
