// https://tc39.es/ecma262/#sec-pattern-semantics. Each function is given the step that follows its
// part of the pattern, and gives that part's first step. The engine still judges single characters.
import codePointOf from "../internal/code-point-of.js";
import encodeCodePoint from "../internal/encode-code-point.js";
import has from "./has.js";
import {
  ACCEPT,
  endOf,
  keepChoice,
  registersToChange,
  run,
  startOf,
  type State,
  type Step
} from "./machine.js";
import nativeRegExp from "./native-reg-exp.js";
import onlyFlags from "./only-flags.js";
import type { Disjunction, Term } from "./parse.js";
import type { Quantifier } from "./tokens.js";
import widthAt from "../internal/width-at.js";

const FORWARD = 1;
const BACKWARD = -1;
type Direction = typeof FORWARD | typeof BACKWARD;

/** `groupCount` counts the whole match as group 0. */
export default function compile(pattern: Disjunction, groupCount: number, flags: string): Step {
  const isUnicode = has(flags, "u");
  const meaningFlags = onlyFlags(flags, "imu");
  const sameTwice = has(flags, "i") && nativeRegExp("^([^]*)\\1$", onlyFlags(flags, "iu"));
  let registerCount = startOf(groupCount);

  function newRegister(): number {
    registerCount++;
    return registerCount - 1;
  }

  const widthAhead = ({ input, position }: State, direction: Direction): number =>
    widthAt(input, direction === FORWARD ? position : position - 2, isUnicode);

  /** https://tc39.es/ecma262/#sec-runtime-semantics-charactersetmatcher-abstract-operation */
  function characterTaker(text: string, direction: Direction): (state: State) => boolean {
    const set = nativeRegExp(text, meaningFlags);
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
    // In old V8, a sticky `$` alone matches from anywhere.
    const assertion = nativeRegExp(text + "|[]", meaningFlags + "y");
    return function ({ input, position }) {
      assertion.lastIndex = position;
      return assertion.test(input) ? next : undefined;
    };
  }

  /** https://tc39.es/ecma262/#sec-backreference-matcher */
  function compileBackreference(group: number, direction: Direction, next: Step): Step {
    return function (state) {
      const { input, position, registers } = state;
      const captured = input.slice(registers[startOf(group)], registers[endOf(group)] || 0);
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
      const registers = registersToChange(state);
      registers[startOf(group)] = Math.min(registers[enteredAt] as number, state.position);
      registers[endOf(group)] = Math.max(registers[enteredAt] as number, state.position);
      return next;
    });
    return function (state) {
      registersToChange(state)[enteredAt] = state.position;
      return inside;
    };
  }

  /** https://tc39.es/ecma262/#sec-compileassertion */
  function compileLookaround(inside: Step, isNegative: boolean | undefined, next: Step): Step {
    return function (state) {
      const { position, registers } = state;
      if (run(inside, state) === isNegative) return undefined;
      state.position = position;
      if (isNegative) state.registers = registers;
      return next;
    };
  }

  /** https://tc39.es/ecma262/#sec-compileatom */
  function compileAtom({ token, body }: Term, direction: Direction, next: Step): Step {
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
      case "lookbehind": {
        const looking = token.kind === "lookahead" ? FORWARD : BACKWARD;
        return compileLookaround(compileDisjunction(body, looking, ACCEPT), token.isNegative, next);
      }
      default:
        return compileDisjunction(body, direction, next);
    }
  }

  /** https://tc39.es/ecma262/#sec-runtime-semantics-repeatmatcher-abstract-operation */
  function compileRepeat(term: Term, direction: Direction, next: Step): Step {
    const { min, max, isGreedy } = term.quantifier as Quantifier;
    const count = newRegister();
    const roundStart = newRegister();
    const round = compileAtom(term, direction, function ({ position, registers }) {
      const isEmptyExtra = (registers[count] as number) > min && position === registers[roundStart];
      return isEmptyExtra ? undefined : decide;
    });

    function startRound(state: State): Step {
      const registers = registersToChange(state);
      (registers[count] as number)++;
      registers[roundStart] = state.position;
      for (const group of term.groups) registers[endOf(group)] = undefined;
      return round;
    }

    function decide(state: State): Step {
      const rounds = state.registers[count] as number;
      if (rounds < min) return startRound;
      if (rounds >= max) return next;
      keepChoice(state, isGreedy ? next : startRound);
      return isGreedy ? startRound : next;
    }

    return function (state) {
      registersToChange(state)[count] = 0;
      return decide;
    };
  }

  /** The same for `.*` and its like, with one choice for the whole run and not one for each character. */
  function compileGreedyRun(term: Term, direction: Direction, next: Step): Step {
    const { min, max } = term.quantifier as Quantifier;
    const takeCharacter = characterTaker(term.token.text, direction);
    const back = -direction as Direction;
    return function (state) {
      let rounds = 0;
      while (rounds < max && takeCharacter(state)) rounds++;

      function goOn(): Step {
        if (rounds > min) keepChoice(state, giveOneBack);
        return next;
      }
      function giveOneBack(): Step {
        rounds--;
        state.position += back * widthAhead(state, back);
        return goOn;
      }
      return rounds < min ? undefined : goOn;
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
      .reduceRight(
        (second, first) =>
          function (state) {
            keepChoice(state, second);
            return first;
          }
      );
  }

  return compileDisjunction(pattern, FORWARD, ACCEPT);
}
