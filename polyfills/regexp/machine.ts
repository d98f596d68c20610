// The specification's continuations call each other, which would fill the stack on a long text. Here
// each step gives the next one to a loop. The ways not yet tried wait on a stack of plain numbers,
// together with what has to be undone on the way back to them.

/** https://tc39.es/ecma262/#pattern-matchstate */
export interface State {
  input: string;
  position: number;
  /**
   * The bounds of the captures and the counts of the loops. In a plain array, old V8 comes to hold
   * them as doubles, and its optimizer can then garble a pair of bounds that is made of them.
   */
  registers: Int32Array;
  /** The steps that a match can come back to, by their numbers. */
  choices: Step[];
}

/** The value of a register that holds nothing. */
export const UNSET = -1;

/** The first registers hold the bounds of the captures. */
export const startOf = (group: number): number => 2 * group;
export const endOf = (group: number): number => 2 * group + 1;

/** Gives the next step, or nothing if the match fails here. */
export type Step = (state: State) => Step | undefined;

/** The step after the last. It is never taken. */
export const ACCEPT: Step = () => undefined;

// None of the program's code runs during a match, so one stack serves all patterns. It grows by
// pages, which are never copied. Each entry is a choice and its position, or `~register` and its value.
const PAGE_LENGTH = 4096;
const pages: Int32Array[] = [];
let height = 0;

function pageOnTop(): Int32Array {
  const index = Math.floor(height / PAGE_LENGTH);
  if (!pages[index]) pages[index] = new Int32Array(PAGE_LENGTH);
  return pages[index];
}

function push(what: number, value: number): void {
  const page = pageOnTop();
  page[height % PAGE_LENGTH] = what;
  page[(height % PAGE_LENGTH) + 1] = value;
  height += 2;
}

/** If what follows fails, the match comes back to the present state and takes this choice. */
export function keepChoice(state: State, choice: number): void {
  push(choice, state.position);
}

/** If what follows fails, the register gets its present value back. */
export function keepRegister({ registers }: State, register: number): void {
  push(~register, registers[register]);
}

export function setRegister(state: State, register: number, value: number): void {
  if (state.registers[register] !== value) keepRegister(state, register);
  state.registers[register] = value;
}

/** Undoes all since the latest choice above the floor, and gives that choice's step. */
function backtrack(state: State, floor: number): Step | undefined {
  while (height > floor) {
    height -= 2;
    const page = pageOnTop();
    const what = page[height % PAGE_LENGTH];
    const value = page[(height % PAGE_LENGTH) + 1];
    if (what >= 0) {
      state.position = value;
      return state.choices[what];
    }
    state.registers[~what] = value;
  }
  return undefined;
}

/** Whether some way leads from this step to `ACCEPT`. The other ways are then forgotten. */
export function run(first: Step, state: State): boolean {
  const floor = height;
  let step: Step | undefined = first;
  while (step && step !== ACCEPT) step = step(state) || backtrack(state, floor);
  height = floor;
  // The pages of a long match are given back.
  if (!floor && pages.length > 1) pages.length = 1;
  return !!step;
}
