import { earlierGuards } from "../analysis/earlier-guards.js";
import { type Evidence, evidenceOf, guessOf } from "../analysis/evidence.js";
import { NORMAL_FORMS } from "../analysis/names.js";
import { usesOfHolder } from "../analysis/references.js";
import type { Scope } from "../analysis/scope.js";
import { isInTry, useOf } from "../analysis/usage.js";
import { isUnary, literalText, type Member, type Node, unwrap } from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { DOUBTS } from "./doubts.js";
import type { FileContext, Guard, Rules } from "./types.js";
import { judgeSuper } from "./unguardable.js";

/** The guards that a site needs. With a `doubt`, they are withheld, and the site is reported. */
export interface Verdict {
  guards: Guard[];
  doubt?: string;
}

const LEFT: Verdict = { guards: [] };
const UNDECIDED_DOUBT =
  "it may be guarded, but that cannot be shown; name every chunk of the build";
const CORE_JS_DOUBT = "core-js in this file installs the method, which serves if it runs first";

/** The guard for reading `name` from what is evidently `String`, its prototype or a string. */
export function guardForEvident(name: string, evidence: Evidence, rules: Rules): Guard | undefined {
  const guards = rules.guards.get(name);
  if (evidence === "String") return guards?.static;
  return evidence === "string" || evidence === "String.prototype" ? guards?.string : undefined;
}

/** A file that installs a method must see whether the engine has it, and what it does. */
export function doubtIfInstalled({ name, owner }: Guard, file: FileContext): string | undefined {
  const isInstalled = file.installs(name, owner === "static" ? "String" : "String.prototype");
  return isInstalled ? DOUBTS.installed : undefined;
}

/** Applies the rules to `receiver.name`. */
export function judgeMember(
  member: Path<Member>,
  name: string,
  scope: Scope,
  file: FileContext
): Verdict {
  const { slugs, inner } = earlierGuards(member.node.object, scope, file.bundle);
  const verdict = judgeReceiver(inner, member, name, scope, file);
  if (verdict.guards.length === 0) return verdict;
  if (slugs.length === 0) {
    if (!file.bundle || verdict.doubt) return verdict;
    if (verdict.guards[0].owner !== "static" && file.bundle.ownsMethod(inner, name, scope))
      return LEFT;
    // Such as the polyfills that Next adds, which pass through no plugin.
    return file.holdsCoreJsFor(name) ? { ...verdict, doubt: CORE_JS_DOUBT } : verdict;
  }
  const guards = verdict.guards.filter(({ slug }) => !slugs.includes(slug));
  if (guards.length === 0) return LEFT;
  // The earlier run may have known the receiver's type, which compiling has since erased.
  const isHalfGuarded = guards.length < verdict.guards.length && file.rules.arrays === "auto";
  const held = isHalfGuarded && file.bundle?.assignedEvidence(inner, scope);
  if ((held === "string" || held === "array") && guards.every(({ owner }) => owner !== held))
    return LEFT;
  const doubt = slugs.includes("undecided")
    ? UNDECIDED_DOUBT
    : isHalfGuarded
      ? DOUBTS.half
      : undefined;
  return { guards, doubt: verdict.doubt ?? doubt };
}

function judgeReceiver(
  receiver: Node,
  member: Path<Member>,
  name: string,
  scope: Scope,
  file: FileContext
): Verdict {
  const { rules } = file;
  const use = useOf(member);
  if (use === "write" || use === "construct") return LEFT;
  if (receiver.type === "Super") return judgeSuper(member, name, rules);

  const evidence = evidenceOf(receiver, scope);
  const evident = guardForEvident(name, evidence ?? guessOf(receiver, scope), rules);
  if (evident) {
    if (!isTestable(receiver, evidence)) return { guards: [evident] };
    if (use === "test" && !(evidence === "string" && file.isLoweredCall(member))) return LEFT;
    const doubt = doubtIfInstalled(evident, file);
    return { guards: [evident], doubt: doubt && isKeptToWrap(member, file) ? undefined : doubt };
  }
  if (use !== "call" && use !== "borrow" && !file.isLoweredCall(member)) return LEFT;

  const { string, array, static: own } = rules.guards.get(name) ?? {};
  if (evidence === "array" && array) {
    if (rules.arrays === true) return { guards: [array] };
    // A name that was only forced casts no doubt on arrays.
    return array.browsers.length > 0 ? { guards: [array], doubt: DOUBTS.array } : LEFT;
  }
  if (evidence) return LEFT;
  // `raw` is a common name, but hardly anything else has a `fromCodePoint`.
  if (own && name === "fromCodePoint") return { guards: [own], doubt: DOUBTS.static };

  const guards = [rules.arrays ? array : undefined, string].filter((guard) => guard !== undefined);
  return name === "normalize" && !rules.alwaysNormalize
    ? judgeNormalize(guards, member, scope)
    : { guards };
}

/** Testing one of these asks about the engine, and a hand-written polyfill needs the truth. */
function isTestable(receiver: Node, evidence: Evidence): boolean {
  return evidence !== "string" || unwrap(receiver).type.endsWith("Literal");
}

/** A method that is saved only to be called and put back is wrapped, not asked about. */
function isKeptToWrap(member: Path, { scopeAt }: FileContext): boolean {
  const uses = usesOfHolder(member, scopeAt);
  const isPutBack = ({ parent }: Path): boolean => parent?.node.type === "AssignmentExpression";
  const isBorrowed = (path: Path): boolean => useOf(path) === "borrow";
  const isCalled = (path: Path): boolean => isBorrowed(path) && !isInTry(path);
  return uses.some(isCalled) && uses.every((path) => isCalled(path) || isPutBack(path));
}

function judgeNormalize(guards: Guard[], member: Path, scope: Scope): Verdict {
  const role = roleOf(member);
  const form = role.is === "callee" ? role.parent.node.arguments[0] : undefined;
  if (!form) return { guards, doubt: DOUBTS.normalize };
  const text = literalText(form);
  if (text !== undefined) return NORMAL_FORMS.has(text) ? { guards } : LEFT;
  const evidence = evidenceOf(form, scope);
  const couldBeForm = evidence === undefined || evidence === "string" || isUnary(form, "void");
  return couldBeForm ? { guards, doubt: DOUBTS.normalize } : LEFT;
}
