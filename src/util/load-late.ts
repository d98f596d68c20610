import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** A dependency that is loaded on first use, so that a build pays only for what it needs. */
export function loadLate<Module>(specifier: string): () => Module {
  let module: Module | undefined;
  return () => (module ??= require(specifier) as Module);
}
