// https://tc39.es/ecma262/#sec-pattern-semantics, as steps that a loop takes, so that a long text fills
// a list and not the stack. The engine's own patterns match each single character.
import type { Token } from "./tokenize.js";

/** The captures by group number, then what the groups and the loops are doing. A change makes a copy. */
type Memory = (string | number | undefined)[];

/** Gives the next step, or nothing if the match fails here. `choices` holds the ways not yet tried. */
type Step = (choices: unknown[]) => Step | false;
type Term = (next: Step) => Step;

/** Gives the first match from an index on that does not end at `taken`. */
export type Matcher = (
  text: string,
  index: number,
  isSticky?: boolean,
  taken?: number
) => RegExpExecArray | null;

export default function compile(tokens: Token[], names: unknown[], flags: string): Matcher {
  let input: string, position: number, memory: Memory;
  /** The source of a pattern for the first character of what was just read. None for an assertion. */
  let lead: string | undefined;
  let groups = 0;
  let slots = names.length;

  // A sum would look to `check` like a use of that flag.
  const sticky = flags.concat("y");
  const isUnicode = /u/.test(flags);
  const widthAt = (index: number): number =>
    isUnicode &&
    input.charCodeAt(index) >> 10 === 0x36 &&
    input.charCodeAt(index + 1) >> 10 === 0x37
      ? 2
      : 1;
  const quantifier = (): RegExpExecArray | null =>
    /^(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)/.exec(tokens[0] as string);
  const either =
    (other: Step, one: Step): Step =>
    (choices) => (choices.push(other, position, memory), one);

  /** The step after the last, which is never taken. */
  const end = run as never as Step;

  function run(step: Step | false): Step | false {
    for (const choices: unknown[] = []; step && step !== end;) {
      step = step(choices);
      if (!step && choices.length) {
        memory = choices.pop() as Memory;
        position = choices.pop() as number;
        step = choices.pop() as Step;
      }
    }
    return step;
  }

  function store(slot: number, value: string | number, next: Step): Step {
    (memory = memory.slice())[slot] = value;
    return next;
  }

  /** `behind` is how far back the piece starts. */
  function consume(piece: RegExp, behind: number, next: Step): Step | false {
    const start = (piece.lastIndex = position - behind);
    return start >= 0 && piece.test(input) && ((position = behind ? start : piece.lastIndex), next);
  }

  function atom(token: Token, isBackward: boolean): Term {
    if (typeof token === "number") {
      lead = "";
      return (next) =>
        function () {
          const text = (memory[token] || "") as string;
          return consume(
            RegExp(text.replace(/[$(-+.?[-^{-}]/g, "\\$&"), sticky),
            isBackward ? text.length : 0,
            next
          );
        };
    }
    if (token[0] !== "(") {
      const isAssertion = /^([$^]|\\b)/i.test(token);
      // In old V8, a sticky `$` alone matches from anywhere.
      const piece = RegExp(token + "|[]", sticky);
      lead = isAssertion ? undefined : token;
      return (next) => () =>
        consume(piece, isBackward && !isAssertion ? widthAt(position - 2) : 0, next);
    }
    const isLook = /[=!]/.test(token);
    const group = token[1] ? 0 : ++groups;
    const slot = slots++;
    const body = disjunction(isLook ? !!token[3] : isBackward);
    if (token[3] && quantifier()) throw Error();
    if (isLook) lead = undefined;
    if (token[1] && !isLook) return body;

    return function (next) {
      const first = body(
        isLook ? end : () => store(group, input.substring(memory[slot] as number, position), next)
      );
      const isNegative = /!/.test(token);
      return function () {
        if (!isLook) return store(slot, position, first);
        const start = position;
        const before = memory;
        const hasFailed = !run(first);
        position = start;
        if (isNegative) memory = before;
        return hasFailed === isNegative && next;
      };
    };
  }

  /** https://tc39.es/ecma262/#sec-runtime-semantics-repeatmatcher-abstract-operation */
  function term(token: Token, isBackward: boolean): Term {
    const firstGroup = groups;
    const body = atom(token, isBackward);
    const lastGroup = groups;
    const parts = quantifier();
    if (!parts) return body;
    tokens.shift();
    const least = +(parts[2] || parts[1] === "+");
    const most = +(parts[4] || (!parts[3] && parts[2]) || parts[1] === "?" || Infinity);
    const count = slots++;
    const start = slots++;
    if (!least) lead = "";

    return function (next) {
      const first = body(
        () => ((memory[count] as number) <= least || position !== memory[start]) && loop
      );
      const again: Step = function () {
        store(start, position, first);
        (memory[count] as number)++;
        for (let group = firstGroup; group < lastGroup;) memory[++group] = undefined;
        return first;
      };
      const choice = parts[5] ? either(again, next) : either(next, again);
      const loop: Step = () =>
        (memory[count] as number) < least
          ? again
          : (memory[count] as number) < most
            ? choice
            : next;
      return () => store(count, 0, loop);
    };
  }

  function disjunction(isBackward: boolean): Term {
    const alternatives: Term[][] = [];
    const leads: (string | undefined)[] = [];
    for (let token: Token | undefined = "|"; token && token !== ")"; token = tokens.shift()) {
      if (token === "|") {
        alternatives.unshift([]);
        leads.unshift(undefined);
      } else {
        alternatives[0][isBackward ? "push" : "unshift"](term(token, isBackward));
        if (leads[0] === undefined) leads[0] = lead;
      }
    }
    lead = leads.join("|");
    return (next) =>
      alternatives.map((terms) => terms.reduce((rest, one) => one(rest), next)).reduce(either);
  }

  const whole = disjunction(false)(end);

  return function (text, index, isSticky, taken) {
    const skipper = RegExp(lead as string, isSticky ? sticky : flags + "g");
    for (input = text; ; index += widthAt(index)) {
      skipper.lastIndex = index;
      const candidate = skipper.exec(text);
      if (!candidate) return null;
      position = index = candidate.index;
      memory = [];
      if (run(whole) && position !== taken) {
        const result = names.map((_, group) =>
          group ? memory[group] : text.slice(index, position)
        ) as RegExpExecArray;
        result.index = index;
        result.input = text;
        return result;
      }
      if (isSticky) return null;
    }
  };
}
