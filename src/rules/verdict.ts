import type { Analysis } from "../analysis/analyze-file.js";
import { holderIn, presentIn, type Resolved, type Value } from "../analysis/value.js";
import { holderOf } from "../catalogue/built-ins.js";
import { markOf } from "../catalogue/marks.js";
import type { Guard } from "../config/rules.js";
import { DOUBTS } from "./doubts.js";

/** The guards that a site needs. With a `doubt`, they are withheld, and the site is reported. */
export interface Verdict {
  guards: Guard[];
  doubt?: string;
}

export const LEFT: Verdict = { guards: [] };

/** The guards that a receiver may need, and whether the source shows it to need one of them. */
export interface Need {
  /** A value of the receiver that has such a built-in on a current engine. */
  owner?: Value;
  guards: Guard[];
}

/** Only certainty rules a guard out, or that the receiver has been through it already. */
export function needOf(receiver: Resolved, candidates: Guard[]): Need {
  const present = presentIn(receiver);
  const need: Need = { guards: [] };
  for (const guard of candidates) {
    const mark = markOf(guard.slug) as string;
    const unguarded = present.filter(({ guards }) => !guards?.includes(mark));
    const owner = unguarded.find((value) => holderIn(value) === holderOf(guard));
    const mayBeOwner = !receiver.isCertain && (unguarded.length > 0 || present.length === 0);
    if (owner || mayBeOwner) need.guards.push(guard);
    need.owner ??= owner;
  }
  return need;
}

/** Under `arrays: false`, what is evidently an array is reported, unless it may be a string too. */
export function verdictFor({ owner, guards }: Need, doubt?: string): Verdict {
  const usable = guards.filter(({ isOff }) => !isOff);
  if (usable.length > 0 || !owner) return { guards: usable, doubt };
  return { guards, doubt: DOUBTS.array };
}

/**
 * A file that installs a built-in must see whether the engine has it. Where it only seems to, a
 * plain call is still guarded: that cannot be its way of asking.
 */
export function doubtIfInstalled(
  owner: Value,
  name: string,
  mayAsk: boolean,
  { installs }: Analysis
): string | undefined {
  const holder = owner.type === "global" ? owner.name : holderIn(owner);
  const answer = installs(holder ?? "", name);
  return answer === "surely" || (answer && mayAsk) ? DOUBTS.installed : undefined;
}
