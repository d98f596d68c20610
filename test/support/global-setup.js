// Packing builds the package again, so it is done before any test starts, and once for all the projects of a run.
import { installForSites } from "../frameworks/build-site.js";
import { pack } from "./packed.js";

export function setup({ vitest }) {
  const runs = (name) => vitest.projects.some((project) => project.name === name);
  if (runs("frameworks") || runs("package")) pack();
  return runs("frameworks") ? installForSites() : undefined;
}
