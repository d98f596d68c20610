import type { Analysis } from "../analysis/analyze-file.js";
import type { Resolver } from "../analysis/resolver.js";
import type { Scope } from "../analysis/scope.js";
import type { FunctionNode, Node } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";

/** One parsed file of a build. */
export interface Unit extends Pick<Analysis, "program" | "childKeys" | "scopeAt"> {
  filename: string;
  code: string;
  /** It takes no call for a guard's, as that is what a trail is followed to find out. */
  resolver: Resolver;
}

export function unitOf(filename: string, code: string, analysis: Analysis): Unit {
  const { program, childKeys, scopeAt } = analysis;
  const resolver = analysis.resolverWith({ isThorough: true });
  return { filename, code, program, childKeys, scopeAt, resolver };
}

/** An expression, and where it stands. */
export interface Place {
  node: Node;
  scope: Scope;
  unit: Unit;
}

/** What is still to be done to a value: reading a property, or calling it. */
export const CALL = Symbol("call");
export type Step = string | typeof CALL;

/**
 * What a value turns out to be. `exports`: the object that a module gives its importers.
 * `lost`: the trail leads into a chunk that is not there.
 */
export type Outcome =
  | { kind: "guard"; slug: string }
  | { kind: "function"; node: FunctionNode; unit: Unit }
  | { kind: "exports" | "object" | "other" | "lost" };

export type Follow = (place: Place, steps: Step[]) => Outcome[];

export const EXPORTS: Outcome[] = [{ kind: "exports" }];
export const OBJECT: Outcome[] = [{ kind: "object" }];
export const OTHER: Outcome[] = [{ kind: "other" }];
export const LOST: Outcome[] = [{ kind: "lost" }];

export const isObjectLike = ({ kind }: Outcome): boolean =>
  kind === "exports" || kind === "object" || kind === "function";

export const placeOf = (path: Path, unit: Unit): Place => ({
  node: path.node,
  scope: unit.scopeAt(path),
  unit
});

/** The source of a function, or nothing. */
export const textOf = (outcome: Outcome): string =>
  outcome.kind === "function" ? outcome.unit.code.slice(outcome.node.start, outcome.node.end) : "";
