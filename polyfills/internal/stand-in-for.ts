import { StandIn } from "./stand-in.js";
import type { Methods, Properties } from "./types.js";

/** An object that takes the value's place for one call of a ponyfill. */
export default function standInFor<Value>(value: Value, name: string, ponyfills: Methods): Value {
  const standIn = new StandIn(value) as unknown as Properties;
  standIn[name] = ponyfills[name];
  return standIn as Value;
}
