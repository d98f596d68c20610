// https://tc39.es/ecma262/#sec-pattern-semantics. Each function is given the step that follows its
// part of the pattern, and gives that part's first step. The engine still judges single characters.
import codePointOf from "../internal/code-point-of.js";
import encodeCodePoint from "../internal/encode-code-point.js";
import has from "./has.js";
import {
  ACCEPT,
  endOf,
  keepChoice,
  keepRegister,
  run,
  setRegister,
  startOf,
  type State,
  type Step,
  UNSET
} from "./machine.js";
import nativeRegExp from "./native-reg-exp.js";
import onlyFlags from "./only-flags.js";
import type { Disjunction, Term } from "./parse.js";
import stickyRegExp from "./sticky-reg-exp.js";
import type { Opener, Quantifier } from "./tokens.js";
import widthAt from "../internal/width-at.js";

const FORWARD = 1;
const BACKWARD = -1;
type Direction = typeof FORWARD | typeof BACKWARD;

export interface Program extends Pick<State, "choices"> {
  first: Step;
  /** What the registers hold before a search. */
  firstRegisters: number[];
}

/** Whether each alternative starts with a character, and so none can match the empty text. */
const takesCharacter = ({ token, body }: Term): boolean =>
  token.kind === "group" &&
  body.every(([first]) => first && first.token.kind === "character" && !first.quantifier);

/** `groupCount` counts the whole match as group 0. */
export default function compile(pattern: Disjunction, groupCount: number, flags: string): Program {
  const isUnicode = has(flags, "u");
  const caseFlags = onlyFlags(flags, "iu");
  const sameTwice = has(flags, "i") && nativeRegExp("^([^]*)\\1$", caseFlags);
  const firstRegisters: number[] = [];
  const choices: Step[] = [];
  const newRegister = (): number => firstRegisters.push(UNSET) - 1;
  const newChoice = (step: Step): number => choices.push(step) - 1;
  while (firstRegisters.length < startOf(groupCount)) newRegister();

  const widthAhead = ({ input, position }: State, direction: Direction): number =>
    widthAt(input, direction === FORWARD ? position : position - 2, isUnicode);

  /** https://tc39.es/ecma262/#sec-runtime-semantics-charactersetmatcher-abstract-operation */
  function characterTaker(text: string, direction: Direction): (state: State) => boolean {
    // Without the anchor, Safari would try again at a character's second half.
    const set = nativeRegExp("^" + text, caseFlags);
    const isMember: boolean[] = [];
    return function (state) {
      const { input, position } = state;
      const width = widthAhead(state, direction);
      const start = direction === FORWARD ? position : position - width;
      if (start < 0 || start >= input.length) return false;
      const code = width > 1 ? codePointOf(input, start) : input.charCodeAt(start);
      if (isMember[code] === undefined) isMember[code] = set.test(encodeCodePoint(code));
      if (isMember[code]) state.position += direction * width;
      return isMember[code];
    };
  }

  function compileAssertion(text: string, next: Step): Step {
    const assertion = stickyRegExp(text, onlyFlags(flags, "imu"));
    return function ({ input, position }) {
      assertion.lastIndex = position;
      return assertion.test(input) ? next : undefined;
    };
  }

  /** https://tc39.es/ecma262/#sec-backreference-matcher */
  function compileBackreference(group: number, direction: Direction, next: Step): Step {
    return function (state) {
      const { input, position, registers } = state;
      const captured = input.slice(registers[startOf(group)], Math.max(registers[endOf(group)], 0));
      const end = position + direction * captured.length;
      const found = input.substring(position, end);
      state.position = end;
      if (found.length < captured.length) return undefined;
      return found === captured || (sameTwice && sameTwice.test(captured + found))
        ? next
        : undefined;
    };
  }

  function compileCapture(
    body: Disjunction,
    group: number,
    direction: Direction,
    next: Step
  ): Step {
    const enteredAt = newRegister();
    const inside = compileDisjunction(body, direction, function (state) {
      const entry = state.registers[enteredAt];
      setRegister(state, startOf(group), Math.min(entry, state.position));
      setRegister(state, endOf(group), Math.max(entry, state.position));
      return next;
    });
    return function (state) {
      setRegister(state, enteredAt, state.position);
      return inside;
    };
  }

  /** https://tc39.es/ecma262/#sec-compileassertion */
  function compileLookaround({ token, body, groups }: Term, next: Step): Step {
    const inside = compileDisjunction(
      body,
      token.kind === "lookahead" ? FORWARD : BACKWARD,
      ACCEPT
    );
    return function (state) {
      const { position } = state;
      // A run that succeeds forgets how to undo its captures.
      for (const group of groups) {
        keepRegister(state, startOf(group));
        keepRegister(state, endOf(group));
      }
      const isFound = run(inside, state);
      if ((token as Opener).isNegative ? isFound : !isFound) return undefined;
      state.position = position;
      return next;
    };
  }

  /** https://tc39.es/ecma262/#sec-compileatom */
  function compileAtom(term: Term, direction: Direction, next: Step): Step {
    const { token, body } = term;
    switch (token.kind) {
      case "character": {
        const takeCharacter = characterTaker(token.text, direction);
        return (state) => (takeCharacter(state) ? next : undefined);
      }
      case "assertion":
        return compileAssertion(token.text, next);
      case "backreference":
        return compileBackreference(token.group, direction, next);
      case "capture":
        return compileCapture(body, token.group, direction, next);
      case "lookahead":
      case "lookbehind":
        return compileLookaround(term, next);
      default:
        return compileDisjunction(body, direction, next);
    }
  }

  /** https://tc39.es/ecma262/#sec-runtime-semantics-repeatmatcher-abstract-operation */
  function compileRepeat(term: Term, direction: Direction, next: Step): Step {
    const { min, max, isGreedy } = term.quantifier as Quantifier;
    const count = newRegister();
    /** Where the round began, if it is one past the least number and must not be empty. */
    const roundStart = newRegister();
    const mayBeEmpty = !takesCharacter(term);
    const round = compileAtom(term, direction, ({ position, registers }) =>
      position === registers[roundStart] ? undefined : decide
    );
    const otherWay = newChoice(isGreedy ? next : startRound);

    // A register that stays as it is takes no room on the stack.
    function startRound(state: State): Step {
      const rounds = state.registers[count];
      if (rounds < min || max < Infinity) setRegister(state, count, rounds + 1);
      if (mayBeEmpty) setRegister(state, roundStart, rounds < min ? UNSET : state.position);
      for (const group of term.groups) setRegister(state, endOf(group), UNSET);
      return round;
    }

    function decide(state: State): Step {
      const rounds = state.registers[count];
      if (rounds < min) return startRound;
      if (rounds >= max) return next;
      keepChoice(state, otherWay);
      return isGreedy ? startRound : next;
    }

    return function (state) {
      setRegister(state, count, 0);
      return decide;
    };
  }

  /** The same for `.*` and its like, with one choice for the whole run and not one for each character. */
  function compileGreedyRun(term: Term, direction: Direction, next: Step): Step {
    const { min, max } = term.quantifier as Quantifier;
    const takeCharacter = characterTaker(term.token.text, direction);
    const back = -direction as Direction;
    /** Where the shortest run ends. */
    const floor = newRegister();
    const giveOneBack = newChoice(function (state) {
      state.position += back * widthAhead(state, back);
      return goOn;
    });

    function goOn(state: State): Step {
      if ((state.position - state.registers[floor]) * direction > 0) keepChoice(state, giveOneBack);
      return next;
    }

    return function (state) {
      let rounds = 0;
      for (; rounds < min; rounds++) if (!takeCharacter(state)) return undefined;
      setRegister(state, floor, state.position);
      while (rounds < max && takeCharacter(state)) rounds++;
      return goOn;
    };
  }

  function compileTerm(term: Term, direction: Direction, next: Step): Step {
    const { token, quantifier } = term;
    if (!quantifier) return compileAtom(term, direction, next);
    const isRun = token.kind === "character" && quantifier.isGreedy;
    return (isRun ? compileGreedyRun : compileRepeat)(term, direction, next);
  }

  /** https://tc39.es/ecma262/#sec-matchsequence. The term that is matched last is compiled first. */
  function compileAlternative(terms: Term[], direction: Direction, next: Step): Step {
    const lastFirst = direction === FORWARD ? terms.slice().reverse() : terms;
    return lastFirst.reduce((rest, term) => compileTerm(term, direction, rest), next);
  }

  /** https://tc39.es/ecma262/#sec-matchtwoalternatives */
  function compileDisjunction(alternatives: Disjunction, direction: Direction, next: Step): Step {
    return alternatives
      .map((terms) => compileAlternative(terms, direction, next))
      .reduceRight(function (second, first) {
        const otherWay = newChoice(second);
        return function (state) {
          keepChoice(state, otherWay);
          return first;
        };
      });
  }

  return { first: compileCapture(pattern, 0, FORWARD, ACCEPT), firstRegisters, choices };
}
