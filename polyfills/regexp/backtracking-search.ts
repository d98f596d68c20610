import compile from "./compile.js";
import groupsOf from "./groups-of.js";
import has from "./has.js";
import { endOf, run, startOf, type State, UNSET } from "./machine.js";
import nativeRegExp from "./native-reg-exp.js";
import onlyFlags from "./only-flags.js";
import parse from "./parse.js";
import type { Search } from "./prepare.js";
import startOfMatch from "./start-of-match.js";
import type { GroupNames, Token } from "./tokens.js";
import widthAt from "../internal/width-at.js";

/** Matches in JavaScript, for a lookbehind on an engine that has none. */
export default function backtrackingSearch(
  tokens: Token[],
  names: GroupNames,
  flags: string
): Search {
  const isUnicode = has(flags, "u");
  const pattern = parse(tokens);
  const { first, firstRegisters, choices } = compile(pattern, names.length, flags);
  // None of the program's code runs during a search, so these serve every one.
  const registers = new Int32Array(firstRegisters.length);
  const nextCandidate = nativeRegExp(
    startOfMatch(pattern, isUnicode),
    onlyFlags(flags, "imu") + "g"
  );

  /** https://tc39.es/ecma262/#sec-regexpbuiltinexec, from where it has a match. */
  function resultOf(input: string, index: number): RegExpExecArray {
    const indices = names.map(function (_, group) {
      const end = registers[endOf(group)];
      return end === UNSET ? undefined : [registers[startOf(group)], end];
    }) as RegExpIndicesArray;
    const captures = indices.map((bounds) => bounds && input.slice(bounds[0], bounds[1]));
    const result = captures as RegExpExecArray;
    result.index = index;
    result.input = input;
    result.groups = groupsOf(captures, names);
    if (has(flags, "d")) {
      indices.groups = groupsOf(indices, names);
      result.indices = indices;
    }
    return result;
  }

  return function (input, from, isSticky) {
    // An attempt that fails leaves the registers as they were.
    registers.set(firstRegisters);
    const state: State = { input, position: from, registers, choices };
    for (let index = from; index <= input.length; index += widthAt(input, index, isUnicode)) {
      if (!isSticky) {
        nextCandidate.lastIndex = index;
        const candidate = nextCandidate.exec(input);
        if (!candidate) break;
        index = candidate.index;
        // Safari, and old V8, can stop between the halves of a character.
        if (index > from && widthAt(input, index - 1, isUnicode) > 1) continue;
      }
      state.position = index;
      if (run(first, state)) return resultOf(input, index);
      if (isSticky) break;
    }
    return null;
  };
}
