// What the reader makes of a site that the rules would guard. These are guesses, so they change a report
// and never a rewrite.
import type { Analysis } from "../analysis/analyze-file.js";
import { testsAbove } from "../analysis/feature-tests.js";
import { makerOf, presentIn, type Value } from "../analysis/value.js";
import { markOf } from "../catalogue/marks.js";
import type { Guard } from "../config/rules.js";
import type { Settings } from "../config/settings.js";
import type { Finding } from "../rules/site.js";
import { identifierName, isCall, isIdentifier, type Node, unwrap } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import type { LikelyTests } from "./likely-tests.js";
import { describeReceiver, isOwnObject, type Receiver } from "./receivers.js";

const SOMETIMES_DOUBT =
  "Its receiver is a variable that is given a guarded value, and other values too. Make sure that the call meets only the guarded one.";
const HALF_DOUBT =
  "It is guarded only for strings or only for arrays, and the receiver may be the other. Build it with the same options as this check.";

export interface Review {
  /** Set if the site is only doubtful. */
  reason?: string;
  receiver?: Receiver;
}

/** Undefined if the site is safe. */
export function review(
  { action, reason, path, subject, guards }: Finding,
  file: Analysis,
  tests: LikelyTests,
  { arrays }: Settings
): Review | undefined {
  const [{ fullName, kind, name }] = guards;
  if (action !== "guarded")
    return { reason, receiver: subject && describeReceiver(subject, name, file) };
  // A minifier may have turned the test around a site into an early return.
  if (kind !== "instance" && tests.precede(path, (tested) => tested.path === fullName))
    return undefined;
  if (!subject) return {};
  if (wasJustGuarded(subject, guards, file)) return undefined;

  const present = presentIn(file.resolve(subject.node, subject));
  return present.some((value) => value.guards?.length)
    ? reviewPartlyGuarded(present, guards, arrays)
    : reviewUnguarded(subject, present, guards[0], file);
}

function reviewUnguarded(
  receiver: Path,
  present: Value[],
  { kind, name, onUnknownReceiver }: Guard,
  file: Analysis
): Review | undefined {
  const takesAnyReceiver = kind === "instance" || onUnknownReceiver === "guard";
  if (!takesAnyReceiver || present.some(({ type }) => type === "string" || type === "array"))
    return {};
  return isOwnObject(receiver, name, file)
    ? undefined
    : { receiver: describeReceiver(receiver, name, file) };
}

/** For a receiver that has been through a guard, but not through all that it needs, or not always. */
function reviewPartlyGuarded(
  present: Value[],
  guards: Guard[],
  arrays: Settings["arrays"]
): Review | undefined {
  const [{ name, owner, slug }] = guards;
  const marks = new Set(present.flatMap((value) => value.guards ?? []));
  if (guards.some((guard) => marks.has(markOf(guard.slug) as string)))
    return { reason: SOMETIMES_DOUBT };
  if (owner === "Array" && present.some(({ type }) => type === "array")) return {};
  if (guards.every((guard) => wasRuledOut(guard, present))) return undefined;
  const receiver = { method: name, missingMark: markOf(slug) };
  return arrays === true ? { receiver } : { receiver, reason: HALF_DOUBT };
}

/** A minifier uses one variable for a whole lowered chain: `(t = guard(x)) == null || (t = t.at(0)) == null`. */
function wasJustGuarded(receiver: Path, guards: Guard[], file: Analysis): boolean {
  const name = identifierName(receiver.node);
  const [nearest] = name ? testsAbove(receiver) : [];
  if (!name || !nearest) return false;
  const [test, , at] = nearest;
  const assignment = lastComparedIn(test);
  if (assignment.type !== "AssignmentExpression" || !isIdentifier(assignment.left, name))
    return false;
  const marks = guards.map(({ slug }) => markOf(slug) as string);
  const { values } = file.resolve(assignment.right, at);
  return values.every((value) => marks.every((mark) => value.guards?.includes(mark)));
}

/** The `b` of `a == null || b == null`. */
function lastComparedIn(test: Node): Node {
  const node = unwrap(test);
  if (node.type === "LogicalExpression") return lastComparedIn(node.right);
  return node.type === "BinaryExpression" ? unwrap(node.left) : node;
}

/**
 * The build left one guard out because it was certain of the type. Bundling loses that certainty:
 * a `const` becomes a script's `var`, and `[...list]` becomes a helper's call.
 */
function wasRuledOut(guard: Guard, values: Value[]): boolean {
  const isOtherType = ({ type }: Value): boolean =>
    type === (guard.owner === "String" ? "array" : "string");
  const mayBeSpread = (value: Value): boolean => {
    const maker = makerOf(value);
    return value.type === "unknown" && maker !== undefined && isCall(maker.node);
  };
  return values.every(isOtherType) || (guard.owner === "String" && values.every(mayBeSpread));
}
