// What the reader makes of a site that the rules would guard.
import type { Analysis } from "../analysis/analyze-file.js";
import { presentIn, type Value } from "../analysis/value.js";
import { labelOf } from "../catalogue/built-ins.js";
import { markOf } from "../catalogue/marks.js";
import type { Guard } from "../config/rules.js";
import type { Settings } from "../config/settings.js";
import { type Finding, browsersLacking } from "../rules/site.js";
import { describeReceiver } from "./receivers.js";
import type { Suspect } from "./suspect.js";

const SOMETIMES_DOUBT =
  "Its receiver is a variable that is given a guarded value, and other values too. Make sure that the call meets only the guarded one.";
const HALF_DOUBT =
  "It is guarded only for strings or only for arrays, and the receiver may be the other. Build it with the same options as this check.";

type Review = Pick<Suspect, "reason" | "receiver" | "unknownReceiver">;

export function suspectOfSite(finding: Finding, file: Analysis, settings: Settings): Suspect {
  const { path, key, guards, subject, action } = finding;
  const reviewed = review(finding, file, settings);
  return {
    ...reviewed,
    path,
    key,
    guards,
    subject: action === "guarded" ? subject : undefined,
    method: guards[0].name,
    feature: labelOf(guards[0]),
    kind: reviewed.reason ? "doubtful" : "unguarded",
    browsers: browsersLacking(guards),
    needs: guards.map(({ fullName }) => fullName)
  };
}

function review(
  { action, reason, subject, guards }: Finding,
  file: Analysis,
  { arrays }: Settings
): Review {
  const [{ kind, name, onUnknownReceiver }] = guards;
  if (!subject) return { reason };
  if (action !== "guarded") return { reason, receiver: describeReceiver(subject, name, file) };
  const present = presentIn(file.resolve(subject.node, subject));
  if (present.some((value) => value.guards?.length))
    return reviewPartlyGuarded(present, guards, arrays);
  const takesAnyReceiver = kind === "instance" || onUnknownReceiver === "guard";
  if (!takesAnyReceiver || present.some(({ type }) => type === "string" || type === "array"))
    return {};
  return { unknownReceiver: subject, receiver: describeReceiver(subject, name, file) };
}

/** For a receiver that has been through a guard, but not through all that it needs, or not always. */
function reviewPartlyGuarded(
  present: Value[],
  guards: Guard[],
  arrays: Settings["arrays"]
): Review {
  const [{ name, owner, slug }] = guards;
  const marks = new Set(present.flatMap((value) => value.guards ?? []));
  if (guards.some((guard) => marks.has(markOf(guard.slug) as string)))
    return { reason: SOMETIMES_DOUBT };
  if (owner === "Array" && present.some(({ type }) => type === "array")) return {};
  const receiver = { method: name, missingMark: markOf(slug) };
  return arrays === true ? { receiver } : { receiver, reason: HALF_DOUBT };
}
