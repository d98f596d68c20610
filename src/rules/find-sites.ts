// Walks a file once, and asks the rules about each place that names a lacking built-in.
import type { Analysis } from "../analysis/analyze-file.js";
import { INLINE_RUNTIME } from "../analysis/own-guards.js";
import { BARE_NAMES } from "../catalogue/built-ins.js";
import { EXTENSION } from "../catalogue/guard-names.js";
import type { ModuleFacts } from "../config/module-facts.js";
import type { Rules } from "../config/rules.js";
import {
  type Identifier,
  isMember,
  type Member,
  nameOf,
  type Node,
  type ObjectNode
} from "../syntax/node.js";
import { childPath, inherited, type Path, walk } from "../syntax/walk.js";
import { judgeBareName } from "./bare-name.js";
import { judgeDestructuring } from "./destructuring.js";
import { DOUBTS } from "./doubts.js";
import { judgeMember } from "./member-access.js";
import { judgeRegExps } from "./regexp-sites.js";
import type { Finding, RegExpChange } from "./site.js";
import { type Surroundings, surroundingsOf } from "./surroundings.js";
import { judgeComputed } from "./unguardable.js";
import type { Verdict } from "./verdict.js";

/** What only the parser or the host can tell of a file. */
export interface WalkOptions {
  facts: ModuleFacts;
  /** Whether an ignore comment stands right before the node. */
  followsIgnoreComment(node: Node): boolean;
  /** False for a node that is known to hold no site, which saves walking it. */
  mayHoldSite(node: Node): boolean;
  /** Is shown each node too. */
  visit?(path: Path): void;
}

export interface Found {
  file: Analysis;
  /** In the order of the text. */
  findings: Finding[];
  surroundingsAt(path: Path): Surroundings;
}

const EXTENSION_DOUBT =
  "this file cannot load the extension's module; call the extension from a file that can";

export function findSites(file: Analysis, rules: Rules, options: WalkOptions): Found {
  const surroundingsAt = inherited<Surroundings>((path, outer) =>
    surroundingsOf(path, outer, options.followsIgnoreComment, file.mayRunFromText)
  );
  const findings: Finding[] = [];
  const ofRegExps = rules.regExps && { rules: rules.regExps, file };
  const bareNames = new Set([...BARE_NAMES].filter((name) => rules.guards.has(name)));

  function note(
    path: Path,
    key: Node,
    { guards, doubt }: Verdict,
    subject?: Path,
    changes?: RegExpChange[]
  ): void {
    if (guards.length === 0) return;
    const around = surroundingsAt(path);
    if (around.opens === "decorator") return;
    const cannotLoad = guards[0].slug === EXTENSION && options.facts.loads === "never";
    const cannotReach =
      around.enclosure === "none" || (around.enclosure && guards[0].slug === EXTENSION);
    const doubtOfReach = cannotReach ? DOUBTS.text : undefined;
    const reason = doubt ?? around.doubt ?? (cannotLoad ? EXTENSION_DOUBT : doubtOfReach);
    if (around.ignored) findings.push({ path, key, guards, subject, action: "ignored" });
    else
      findings.push({
        path,
        key,
        guards,
        subject,
        changes,
        action: reason ? "doubtful" : "guarded",
        reason
      });
  }

  function visitMember(path: Path<Member>): void {
    const { property, computed } = path.node;
    const name = nameOf(path.node);
    const candidates = name === undefined ? undefined : rules.guards.get(name);
    if (candidates) {
      note(path, property, judgeMember(path, candidates, file), childPath(path, "object"));
    } else if (name === undefined && computed) {
      for (const verdict of judgeComputed(path, rules, file)) note(path, property, verdict);
    }
  }

  function visit(path: Path): boolean {
    const { node } = path;
    options.visit?.(path);
    for (const verdict of ofRegExps ? judgeRegExps(path, ofRegExps) : [])
      note(
        verdict.path,
        verdict.path.node,
        { guards: [verdict.guard] },
        undefined,
        verdict.changes
      );
    if (isMember(node)) visitMember(path as Path<Member>);
    else if (node.type === "Identifier" && bareNames.has(node.name)) {
      const candidates = rules.guards.get(node.name) ?? [];
      note(
        path,
        node,
        judgeBareName(path as Path<Identifier>, candidates, file, options.facts.constants)
      );
    } else if (node.type === "ObjectPattern") {
      const { source, properties = [] } =
        judgeDestructuring(path as Path<ObjectNode>, rules, file) ?? {};
      for (const property of properties) note(path, property.key, property, source);
    }
    return node.type !== "FunctionDeclaration" || !INLINE_RUNTIME.test(node.id?.name ?? "");
  }

  walk(file.program, file.childKeys, visit, options.mayHoldSite);
  findings.sort((one, other) => one.key.start - other.key.start);
  return { file, findings, surroundingsAt };
}
