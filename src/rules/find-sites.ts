// Walks a file once, and asks the rules about each place that names a lacking built-in.
import type { Analysis } from "../analysis/analyze-file.js";
import { INLINE_RUNTIME } from "../analysis/own-guards.js";
import { BARE_NAMES } from "../catalogue/built-ins.js";
import { EXTENSION } from "../catalogue/guard-names.js";
import { TAKE_PATTERN_TEXT } from "../catalogue/names.js";
import type { ModuleFacts } from "../config/module-facts.js";
import type { Guard, Rules } from "../config/rules.js";
import {
  type Identifier,
  isMember,
  type Member,
  nameOf,
  type Node,
  type ObjectNode
} from "../syntax/node.js";
import { childPath, inherited, type Path, walk } from "../syntax/walk.js";
import { once } from "../util/once.js";
import { judgeBareName } from "./bare-name.js";
import { judgeDestructuring } from "./destructuring.js";
import { DOUBTS } from "./doubts.js";
import { EarlierRewrite } from "./earlier-rewrite.js";
import { judgeMember } from "./member-access.js";
import { withPatternGuard } from "./regexp-receivers.js";
import { judgeRegExps } from "./regexp-sites.js";
import type { RegExpContext } from "./regexp-verdict.js";
import { callsHelper, type Finding } from "./site.js";
import { type Surroundings, surroundingsOf } from "./surroundings.js";
import { judgeComputed } from "./unguardable.js";
import { LEFT, type Verdict } from "./verdict.js";

/** What only the parser or the host can tell of a file. */
export interface WalkOptions {
  facts: ModuleFacts;
  /** Whether an ignore comment stands right before the node. */
  followsIgnoreComment(node: Node): boolean;
  /** False for a node that is known to hold no site, which saves walking it. */
  mayHoldSite(node: Node): boolean;
  /** Whether the file can be given imports of guards. */
  canImport(): boolean;
  /** Is shown each node too. */
  visit?(path: Path): void;
}

export interface Found {
  file: Analysis;
  /** In the order of the text. */
  findings: Finding[];
  surroundingsAt(path: Path): Surroundings;
  /** Whether an ignore comment covers it. */
  isIgnored(path: Path): boolean;
}

const EXTENSION_DOUBT =
  "This file cannot load the extension's module. Call the extension from a file that can.";

const KEPT_NAMES_DOUBT =
  "This code may run from its text, where esbuild's keepNames would break a guard. Turn keepNames off.";

export function findSites(file: Analysis, rules: Rules, options: WalkOptions): Found {
  const surroundingsAt = inherited<Surroundings>((path, outer) =>
    surroundingsOf(path, outer, file.mayRunFromText)
  );
  // A comment before the first statement does not cover the whole program.
  const isIgnored = inherited<boolean>(
    ({ node }, outer) => outer !== undefined && (outer || options.followsIgnoreComment(node))
  );
  const findings: Finding[] = [];
  const ofRegExps = rules.regExps && {
    rules: rules.regExps,
    file,
    earlier: new EarlierRewrite(options.canImport),
    mayCopyRegExps: once(() => file.code.includes("RegExp"))
  };
  const bareNames = new Set([...BARE_NAMES].filter((name) => rules.guards.has(name)));

  function note({ doubt, changes, ...site }: Verdict & Omit<Finding, "action" | "reason">): void {
    if (site.guards.length === 0) return;
    const around = surroundingsAt(site.path);
    if (around.opens === "decorator") return;
    if (isIgnored(site.path)) {
      findings.push({ ...site, action: "ignored" });
      return;
    }
    const reason = callsHelper({ changes })
      ? (doubt ?? doubtOfPlace(site.guards[0], around, options.facts))
      : undefined;
    findings.push({ ...site, changes, action: reason ? "doubtful" : "guarded", reason });
  }

  function visitMember(path: Path<Member>): void {
    const { property, computed } = path.node;
    const name = nameOf(path.node);
    if (name === undefined) {
      for (const verdict of computed ? judgeComputed(path, rules, file) : [])
        note({ path, key: property, ...verdict });
      return;
    }
    const candidates = rules.guards.get(name);
    let verdict = candidates ? judgeMember(path, candidates, file) : LEFT;
    if (ofRegExps && TAKE_PATTERN_TEXT.has(name))
      verdict = withPatternGuard(path, verdict, ofRegExps);
    if (verdict !== LEFT)
      note({ path, key: property, ...verdict, subject: childPath(path, "object") });
  }

  function visitBareName(path: Path<Identifier>): void {
    const candidates = rules.guards.get(path.node.name) ?? [];
    const verdict = judgeBareName(path, candidates, file, options.facts.constants);
    note({ path, key: path.node, ...verdict });
  }

  function visitDestructuring(path: Path<ObjectNode>): void {
    const { source, properties = [] } = judgeDestructuring(path, rules, file) ?? {};
    for (const property of properties) note({ path, subject: source, ...property });
  }

  function visitForRegExps(at: Path, context: RegExpContext): void {
    for (const { path, guard, changes } of judgeRegExps(at, context))
      note({ path, key: path.node, guards: [guard], changes });
  }

  function visit(path: Path): boolean {
    const { node } = path;
    options.visit?.(path);
    if (ofRegExps) visitForRegExps(path, ofRegExps);
    if (isMember(node)) visitMember(path as Path<Member>);
    else if (node.type === "Identifier" && bareNames.has(node.name))
      visitBareName(path as Path<Identifier>);
    else if (node.type === "ObjectPattern") visitDestructuring(path as Path<ObjectNode>);
    // The inline helpers of an earlier rewrite are left as they are.
    return node.type !== "FunctionDeclaration" || !INLINE_RUNTIME.test(node.id?.name ?? "");
  }

  walk(file.program, file.childKeys, visit, options.mayHoldSite);
  findings.sort((one, other) => one.key.start - other.key.start);
  return { file, findings, surroundingsAt, isIgnored };
}

/** Why the guard could not be called from where the site stands. */
function doubtOfPlace(
  { slug }: Guard,
  { doubt, enclosure }: Surroundings,
  { loads, keepsNames }: ModuleFacts
): string | undefined {
  if (doubt) return doubt;
  const needsImport = slug === EXTENSION;
  if (needsImport && loads === "never") return EXTENSION_DOUBT;
  const isOutOfReach = enclosure === "none" || (enclosure !== undefined && needsImport);
  if (isOutOfReach) return DOUBTS.text;
  return enclosure && keepsNames ? KEPT_NAMES_DOUBT : undefined;
}
