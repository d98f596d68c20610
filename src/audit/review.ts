// What `check` makes of a site that the rules would guard, given what the whole build shows. These
// are guesses, so they change a report and never a rewrite.
import type { Value } from "../analysis/value.js";
import { catalogue } from "../catalogue/built-ins.js";
import { markOf } from "../catalogue/marks.js";
import type { Guard } from "../config/rules.js";
import type { Settings } from "../config/settings.js";
import type { Finding } from "../rules/site.js";
import { isCall } from "../syntax/node.js";
import { type Bundle, UNDECIDED } from "./bundle.js";

const UNDECIDED_DOUBT =
  "it may be guarded, but that cannot be shown; name every chunk of the build";
const UNSEEN_DOUBT = "the receiver is a module, but no export of that name was found in it";
const HALF_DOUBT = "it is guarded for strings or for arrays, and the receiver may be the other";

/** Undefined if the site is safe. */
export function review(
  finding: Finding,
  bundle: Bundle,
  { arrays }: Settings
): Finding | undefined {
  const { action, path, subject, guards } = finding;
  if (action !== "guarded") return finding;
  // A minifier may have turned the test around a site into an early return.
  const [{ fullName, kind, name }] = guards;
  if (kind !== "instance" && bundle.tests.precede(path, (tested) => tested.path === fullName))
    return undefined;
  if (!subject) return finding;
  const doubtful = (reason: string): Finding => ({ ...finding, action: "doubtful", reason });
  const { values } = bundle.analysis.resolve(subject.node, subject);
  const present = values.filter(({ type }) => type !== "nullish");
  const passed = new Set(present.flatMap((value) => value.guards ?? []));

  if (passed.size === 0) {
    const isOwn =
      (kind === "instance" || guards[0].onUnknownReceiver === "guard") &&
      bundle.ownsMethod(subject, name);
    return !isOwn ? finding : isOwn === true ? undefined : doubtful(UNSEEN_DOUBT);
  }
  if (passed.has(UNDECIDED) || guards.some(({ slug }) => passed.has(markOf(slug) as string)))
    return doubtful(UNDECIDED_DOUBT);
  const isHalfGuarded = catalogue.some(
    ({ name, slug }) => name === guards[0].name && passed.has(markOf(slug) as string)
  );
  const isBareArray = guards[0].owner === "Array" && present.some(({ type }) => type === "array");
  if (!isHalfGuarded || isBareArray) return finding;
  if (guards.every((guard) => wasRuledOut(guard, present))) return undefined;
  return arrays === true ? finding : doubtful(HALF_DOUBT);
}

/**
 * The build left one guard out because it was certain of the type. Bundling loses that certainty:
 * a `const` becomes a script's `var`, and `[...list]` becomes a helper's call.
 */
function wasRuledOut(guard: Guard, values: Value[]): boolean {
  const isOtherType = ({ type }: Value): boolean =>
    type === (guard.owner === "String" ? "array" : "string");
  const mayBeSpread = ({ type, origin }: Value): boolean =>
    type === "unknown" && origin !== undefined && "node" in origin && isCall(origin.node);
  return values.every(isOtherType) || (guard.owner === "String" && values.every(mayBeSpread));
}
