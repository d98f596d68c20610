// The specification's continuations call each other, which would fill the stack on a long text. Here
// each step gives the next one to a loop, and the ways not yet tried wait in a list.

/** https://tc39.es/ecma262/#pattern-matchstate */
export interface State {
  input: string;
  position: number;
  /** The bounds of the captures and the counts of the loops. A change makes a copy. */
  registers: Registers;
  choices: Choice[];
}

export type Registers = (number | undefined)[];

/** The first registers hold the bounds of the captures. */
export const startOf = (group: number): number => 2 * group;
export const endOf = (group: number): number => 2 * group + 1;

/** Gives the next step, or nothing if the match fails here. */
export type Step = (state: State) => Step | undefined;

interface Choice {
  step: Step;
  position: number;
  registers: Registers;
}

/** The step after the last. It is never taken. */
export const ACCEPT: Step = () => undefined;

/** If what follows fails, the match comes back to the present state and takes this step. */
export function keepChoice(state: State, step: Step): void {
  state.choices.push({ step, position: state.position, registers: state.registers });
}

export function registersToChange(state: State): Registers {
  state.registers = state.registers.slice();
  return state.registers;
}

/** Whether some way leads from this step to `ACCEPT`. The other ways are then forgotten. */
export function run(first: Step, state: State): boolean {
  const { choices } = state;
  const choicesBefore = choices.length;
  let step: Step | undefined = first;
  while (step !== ACCEPT) {
    step = step(state);
    if (!step) {
      if (choices.length === choicesBefore) return false;
      const choice = choices.pop() as Choice;
      state.position = choice.position;
      state.registers = choice.registers;
      step = choice.step;
    }
  }
  choices.length = choicesBefore;
  return true;
}
