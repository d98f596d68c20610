import { INLINE_RUNTIME } from "../analysis/earlier-guards.js";
import { installFinder } from "../analysis/installed-methods.js";
import { loweredCallFinder } from "../analysis/lowered-calls.js";
import { type ModuleSigns, moduleSignsOf } from "../analysis/module-signs.js";
import { scopeFinder } from "../analysis/scope.js";
import { EXTENSION } from "../catalogue/guard-names.js";
import type { ModuleFacts } from "../config/module-facts.js";
import { planChains } from "../plan/chains.js";
import { planFold } from "../plan/folds.js";
import { planLoop } from "../plan/loops.js";
import {
  type Block,
  type ChildKeys,
  hasCodeInside,
  type Member,
  nameOf,
  type Node,
  type ObjectNode
} from "../syntax/node.js";
import { inherited, type Path, rootPath, walk } from "../syntax/walk.js";
import { judgePattern } from "./destructuring.js";
import { judgeMember, type Verdict } from "./member-access.js";
import { type Surroundings, surroundingsOf } from "./surroundings.js";
import type { BundleKnowledge, FileContext, Finding, Guard, Rewrite, Rules } from "./types.js";
import { judgeComputed } from "./unguardable.js";

/** A parsed file, and what only its parser or host can tell. */
export interface Tree {
  program: Block;
  childKeys: ChildKeys;
  facts: ModuleFacts;
  /** Whether an ignore comment stands right before the node. */
  followsIgnoreComment(node: Node): boolean;
  /** False for a node that is known to hold no site, which saves walking it. */
  mayHoldSite?(node: Node): boolean;
  /** The same for a lacking method's name in any place, such as a getter's. */
  mayHoldName?(node: Node): boolean;
  /** For a file that may be a bundle. */
  readBundle?(program: Path, scopeAt: FileContext["scopeAt"]): BundleKnowledge;
}

export interface Found {
  findings: Finding[];
  rewrites: Rewrite[];
  hoistedBy: Set<Surroundings["hoistedBy"]>;
  signs(): ModuleSigns;
  /** Whether the file's top level declares the name. */
  declares(name: string): boolean;
  /** Whether a call put at the start of this node would become the callee of a `new`. */
  opensNew(path: Path): boolean;
}

const EXTENSION_DOUBT =
  "this file cannot load the extension's module; call the extension from a file that can";

export function findSites(tree: Tree, rules: Rules): Found {
  const program = rootPath(tree.program);
  const scopeAt = scopeFinder(tree.childKeys);
  const surroundingsAt = inherited<Surroundings>((path, outer) =>
    surroundingsOf(path, outer, tree.followsIgnoreComment)
  );
  const file: FileContext = {
    bundle: tree.readBundle?.(program, scopeAt),
    rules,
    scopeAt,
    isLoweredCall: loweredCallFinder(tree.childKeys),
    ...installFinder(program, tree.childKeys, scopeAt, tree.mayHoldName ?? mayBeOrHoldName)
  };
  const findings: Finding[] = [];
  const hoistedBy: Found["hoistedBy"] = new Set();
  const members = new Map<Path, Guard[]>();
  const others = new Map<Node, Rewrite>();
  let signs: ModuleSigns | undefined;

  /** Notes the site, and returns whether it is to be guarded. */
  function report(path: Path, key: Node, verdict: Verdict): boolean {
    const { guards } = verdict;
    if (guards.length === 0) return false;
    const around = surroundingsAt(path);
    if (around.opens === "decorator") return false;
    const method = guards[0].name;
    const cannotLoad = guards[0].slug === EXTENSION && tree.facts.loads === "never";
    const doubt = verdict.doubt ?? around.doubt ?? (cannotLoad ? EXTENSION_DOUBT : undefined);
    const browsers =
      guards.length === 1
        ? guards[0].browsers
        : [...new Set(guards.flatMap((guard) => guard.browsers))];
    if (around.ignored) findings.push({ key, method, action: "ignored", browsers });
    else if (doubt) findings.push({ key, method, action: "doubtful", reason: doubt, browsers });
    else findings.push({ key, method, action: "guarded", browsers });

    const isGuarded = !around.ignored && !doubt;
    if (isGuarded) hoistedBy.add(around.hoistedBy);
    return isGuarded;
  }

  function visit(path: Path): boolean {
    const { node } = path;
    const { type } = node;
    if (type === "MemberExpression" || type === "OptionalMemberExpression") {
      const name = nameOf(node);
      if (name === undefined) {
        const verdicts = node.computed ? judgeComputed(path as Path<Member>, scopeAt, rules) : [];
        for (const verdict of verdicts) report(path, node.property, verdict);
      } else if (rules.guards.has(name)) {
        const verdict = judgeMember(path as Path<Member>, name, scopeAt(path), file);
        if (report(path, node.property, verdict)) {
          members.set(path, verdict.guards);
          const fold = planFold(path as Path<Member>, scopeAt(path), tree.facts.constants);
          if (fold && verdict.guards[0].slug !== EXTENSION) others.set(fold.target.node, fold);
          const loop = name === "matchAll" && planLoop(path, scopeAt, rules);
          if (loop) others.set(node, loop);
        }
      }
    } else if (type === "ObjectPattern" && namesMethod(node, rules)) {
      const verdict = judgePattern(path as Path<ObjectNode>, scopeAt(path), file);
      const guarded = verdict?.properties.filter(({ key, guard }) =>
        report(path, key, { guards: [guard], doubt: verdict.doubt })
      );
      if (verdict && guarded?.length) others.set(node, verdict.wrap);
    }
    return type !== "FunctionDeclaration" || !INLINE_RUNTIME.test(node.id?.name ?? "");
  }

  walk(program, tree.childKeys, visit, tree.mayHoldSite ?? hasCodeInside);
  return {
    findings: findings.sort((one, other) => one.key.start - other.key.start),
    rewrites: [...planChains(members, tree.facts.countsBranches), ...others.values()],
    hoistedBy,
    signs: () => (signs ??= moduleSignsOf(program, tree.childKeys, scopeAt)),
    declares: (name) => scopeAt(program).lookUp(name) !== undefined,
    opensNew: (path) => path.parent !== undefined && surroundingsAt(path.parent).opens === "new"
  };
}

function mayBeOrHoldName(node: Node): boolean {
  return node.type !== "Identifier" || hasCodeInside(node);
}

function namesMethod({ properties }: ObjectNode, rules: Rules): boolean {
  return properties.some((property) => rules.guards.has(nameOf(property) ?? ""));
}
