// Each literal is compiled once. Only literals are kept, as a program has no more than so many.
import type { Maker } from "./imitate.js";

/** By flags, and then by source. */
const makers: Record<string, Record<string, Maker | undefined> | undefined> = {};

export function knownLiteral(source: string, flags: string): Maker | undefined {
  const bySource = makers[flags];
  return bySource && bySource[source];
}

export function keepLiteral(source: string, flags: string, maker: Maker): void {
  const bySource = makers[flags] || Object.create(null);
  bySource[source] = maker;
  makers[flags] = bySource;
}
