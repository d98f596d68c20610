// The rules for a global that is read by its name alone.
import type { Analysis } from "../analysis/analyze-file.js";
import { isKnownPresent } from "../analysis/feature-tests.js";
import { GLOBAL_OBJECT } from "../catalogue/built-ins.js";
import type { Constants } from "../config/module-facts.js";
import type { Guard } from "../config/rules.js";
import { type Identifier, isUnary } from "../syntax/node.js";
import { dottedPathsFrom, isReference, roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { doubtIfInstalled, LEFT, type Verdict } from "./verdict.js";

export function judgeBareName(
  path: Path<Identifier>,
  candidates: Guard[],
  file: Analysis,
  constants: Constants = {}
): Verdict {
  const { name } = path.node;
  const guards = candidates.filter(({ kind }) => kind === "global");
  if (guards.length === 0 || !isReference(path) || file.scopeAt(path).lookUp(name)) return LEFT;
  // Of all ways to test a name, only `typeof` does not throw where it is missing.
  const { node: user } = roleOf(path).parent;
  if (isUnary(user, "typeof") || isUnary(user, "delete")) return LEFT;
  if (isKnownPresent(path, name, file) || isReplaced(path, constants)) return LEFT;
  return {
    guards,
    doubt: doubtIfInstalled({ type: "global", name: GLOBAL_OBJECT }, name, false, file)
  };
}

/** Whether the host's `define` takes the name away, as that of `globalThis.__DEV__` does. */
const isReplaced = (path: Path, constants: Constants): boolean =>
  dottedPathsFrom(path).some(({ text }) => Object.hasOwn(constants, text));
