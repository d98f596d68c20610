// Calls that no guard can be put on, and that must not be passed over in silence.
import type { Analysis } from "../analysis/analyze-file.js";
import { isCalling, useOf } from "../analysis/usage.js";
import { holderIn } from "../analysis/value.js";
import type { Guard, Rules } from "../config/rules.js";
import { isClass, type Member } from "../syntax/node.js";
import { closest, type Path } from "../syntax/walk.js";
import { DOUBTS } from "./doubts.js";
import { needOf, type Verdict, verdictFor } from "./verdict.js";

/** `s[left ? "padStart" : "padEnd"](4)`: a verdict for each name that the key may be. */
export function judgeComputed(member: Path<Member>, rules: Rules, file: Analysis): Verdict[] {
  if (!isCalling(useOf(member))) return [];
  const { object, property } = member.node;
  const keys = file.resolve(property, member).values.filter(({ type }) => type === "string");
  return [...new Set(keys.map(({ name }) => name))].flatMap((name) => {
    const candidates = rules.guards.get(name ?? "");
    if (!candidates) return [];
    const { owner, guards } = needOf(file.resolve(object, member), candidates);
    const likely = guards.filter((guard) => owner || guard.onUnknownReceiver !== "leave");
    return verdictFor({ owner, guards: likely }, DOUBTS.computed);
  });
}

/** `super.at(0)`, in a class that extends a built-in. */
export function judgeSuper(member: Path, candidates: Guard[], file: Analysis): Verdict {
  const owner = closest(member, isClass);
  const base = owner && isClass(owner.node) && owner.node.superClass;
  const bases = base ? file.resolve(base, owner as Path).values.map(holderIn) : [];
  return { guards: candidates.filter((guard) => bases.includes(guard.owner)), doubt: DOUBTS.super };
}
