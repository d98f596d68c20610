// The rules for `receiver.name`. docs/rules.md says the same in words.
import type { Analysis } from "../analysis/analyze-file.js";
import { isKnownPresent } from "../analysis/feature-tests.js";
import { usesOfVariableHolding } from "../analysis/references.js";
import { isCalling, isInTry, type Usage, useOf } from "../analysis/usage.js";
import type { Value } from "../analysis/value.js";
import type { Guard } from "../config/rules.js";
import { type Member, unwrap } from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { DOUBTS } from "./doubts.js";
import { judgeSuper } from "./unguardable.js";
import { doubtIfInstalled, LEFT, type Need, needOf, type Verdict, verdictFor } from "./verdict.js";

export function judgeMember(member: Path<Member>, candidates: Guard[], file: Analysis): Verdict {
  const use = useOf(member);
  if (use === "write" || use === "construct") return LEFT;
  const { object } = member.node;
  if (object.type === "Super") return judgeSuper(member, candidates, file);

  // A large ponyfill is left out where the program has its own fallback.
  const untested = candidates.filter(
    (guard) => !guard.takes || !isKnownPresent(member, guard.fullName, file)
  );
  const need = needOf(file.resolve(object, member), untested);
  if (need.guards.length === 0) return LEFT;
  if (need.owner) return judgeEvident(member, use, need, need.owner, file);
  // A bare read from anything else is one of data.
  if (!isCalling(use) && !file.isLoweredCall(member)) return LEFT;

  const guards = need.guards.filter((guard) => guard.onUnknownReceiver !== "leave");
  const reported = guards.find((guard) => guard.onUnknownReceiver === "report");
  return reported ? judgeByArgument(member, reported, file) : verdictFor({ guards });
}

function judgeEvident(
  member: Path<Member>,
  use: Usage,
  need: Need,
  owner: Value,
  file: Analysis
): Verdict {
  // To look at a built-in or a literal is to ask about the engine, and a polyfill needs the truth.
  const { type } = unwrap(member.node.object);
  const isLiteral = type.endsWith("Literal") || type === "ArrayExpression";
  if (!isLiteral && owner.type !== "global") return verdictFor(need);
  if (use === "test" && !(isLiteral && file.isLoweredCall(member))) return LEFT;

  const [{ fullName, kind }] = need.guards;
  if (kind !== "instance" && isKnownPresent(member, fullName, file)) return LEFT;

  const mayAsk = !isCalling(use) || isInTry(member);
  const doubt = doubtIfInstalled(owner, need.guards[0].name, mayAsk, file);
  return verdictFor(need, doubt && isSavedForWrapper(member, file) ? undefined : doubt);
}

/** A method that is saved only to be called and put back is wrapped, not asked about. */
function isSavedForWrapper(member: Path, { scopeAt }: Analysis): boolean {
  const uses = usesOfVariableHolding(member, scopeAt);
  const isPutBack = ({ parent }: Path): boolean => parent?.node.type === "AssignmentExpression";
  const isCalled = (path: Path): boolean => useOf(path) === "borrow" && !isInTry(path);
  return uses.some(isCalled) && uses.every((path) => isCalled(path) || isPutBack(path));
}

/** `x.normalize("NFC")` is a string's, `x.normalize("a/b")` is not, and `x.normalize()` may be. */
function judgeByArgument(member: Path, guard: Guard, file: Analysis): Verdict {
  const doubtful = {
    guards: [guard],
    doubt: guard.kind === "instance" ? DOUBTS.instance : DOUBTS.static
  };
  const role = roleOf(member);
  const [first] = role.is === "callee" ? role.parent.node.arguments : [];
  if (!guard.takes || !first) return doubtful;
  const { values, isCertain } = file.resolve(first, member);
  const isTaken = ({ type, name }: Value): boolean =>
    type === "string" && name !== undefined && guard.takes?.includes(name) === true;
  if (values.some(isTaken)) return { guards: [guard] };
  const mayBeTaken = ({ type, name }: Value): boolean =>
    type === "nullish" || (type === "string" && name === undefined);
  return !isCertain || values.some(mayBeTaken) ? doubtful : LEFT;
}
