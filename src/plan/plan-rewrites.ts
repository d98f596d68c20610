import type { ModuleHints } from "../analysis/module-hints.js";
import { EXTENSION } from "../catalogue/guard-names.js";
import type { ModuleFacts } from "../config/module-facts.js";
import type { Guard, Rules } from "../config/rules.js";
import type { Found } from "../rules/find-sites.js";
import { callsHelper } from "../rules/site.js";
import type { Surroundings } from "../rules/surroundings.js";
import type { Member, Node } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import { planChains } from "./chains.js";
import { planFold, planNameFold } from "./folds.js";
import { planLoop } from "./loops.js";
import { planBrings, planRegExpChange } from "./regexps.js";
import type { Bring, Rewrite, Wrap } from "./rewrite.js";

/** The changes that guard a file's sites, and what the prelude needs to know of the file. */
export interface Plan {
  rewrites: Rewrite[];
  brings: Bring[];
  hoistedBy: Set<Surroundings["hoistedBy"]>;
  /** The function bodies that each get a copy of the inline helpers. */
  enclosures: Path[];
  hints(): ModuleHints;
  /** Whether a scope that gets the helpers declares the name. */
  declares(name: string): boolean;
  /** Whether a call put at the start of this node would become the callee of a `new`. */
  opensNew(path: Path): boolean;
}

export const isEmpty = ({ rewrites, brings }: Plan): boolean =>
  rewrites.length + brings.length === 0;

export function planRewrites(
  { file, findings, surroundingsAt }: Found,
  rules: Rules,
  facts: ModuleFacts
): Plan {
  const guarded = findings.filter(({ action }) => action === "guarded");
  const members = new Map<Path, Guard[]>();
  const destructurings = new Map<Node, Wrap>();
  const folds = new Map<Node, Rewrite>();
  const others: Rewrite[] = [];
  for (const { path, guards, subject, changes } of guarded) {
    const { node } = path;
    if (changes) {
      others.push(...changes.flatMap(planRegExpChange));
      continue;
    }
    if (node.type === "ObjectPattern") {
      const all = new Set([...(destructurings.get(node)?.guards ?? []), ...guards]);
      // A stand-in has only its one method, so a destructuring that reads more needs a view.
      const asView = node.properties.length > 1;
      destructurings.set(node, { kind: "wrap", target: subject as Path, guards: [...all], asView });
      continue;
    }
    if (node.type === "Identifier") {
      others.push({ kind: "rename", target: path, slug: guards[0].slug }, ...planNameFold(path));
      continue;
    }
    members.set(path, guards);
    const fold =
      guards[0].slug !== EXTENSION &&
      planFold(path as Path<Member>, guards[0], file, facts.constants);
    if (fold) folds.set(fold.target.node, fold);
    const loop = rules.mayLackSymbol && guards[0].givesIterator && planLoop(path, file.scopeAt);
    if (loop) others.push(loop);
  }
  const chains = planChains(members, facts);
  const around = guarded.filter(callsHelper).map(({ path }) => surroundingsAt(path));
  const enclosures = [
    ...new Set(around.flatMap(({ enclosure }) => (typeof enclosure === "object" ? enclosure : [])))
  ];
  return {
    rewrites: [...chains, ...folds.values(), ...others, ...destructurings.values()],
    brings: planBrings(guarded, rules.regExps),
    hoistedBy: new Set(around.map(({ hoistedBy }) => hoistedBy)),
    enclosures,
    hints: file.hints,
    declares: (name) =>
      [file.program, ...enclosures].some((path) => file.scopeAt(path).lookUp(name)),
    opensNew: (path) =>
      [path, path.parent].some((one) => one && surroundingsAt(one).opens === "new")
  };
}
