export interface StandIn {
  value: unknown;
}

interface StandInConstructor {
  new (value: unknown): StandIn;
  prototype: Record<string, unknown>;
}

/** Takes a string's place for one call. Each loaded guard puts its ponyfill on the prototype. */
export const StandIn = function (this: StandIn, value: unknown): void {
  this.value = value;
} as unknown as StandInConstructor;
