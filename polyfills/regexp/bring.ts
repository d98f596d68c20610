import { fallbacks, type FallbackTable, properties, type PropertyTable } from "./brought.js";
import construct from "./construct.js";
import meetingPoint from "./meeting-point.js";

/**
 * Gives the value back, and from now on every guard can serve the pattern that it is a part of. This
 * happens in a call, and not as the module loads, so that dead code drops with all that it needs.
 */
export default function bring<Value>(
  value: Value,
  itsProperties?: PropertyTable,
  itsFallbacks?: FallbackTable
): Value {
  meetingPoint.construct = construct;
  for (const name in itsProperties) properties[name] = itsProperties[name];
  for (const written in itsFallbacks) fallbacks[written] = itsFallbacks[written];
  return value;
}
