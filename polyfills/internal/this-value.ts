import { StandIn } from "./stand-in.js";

/** RequireObjectCoercible(this value), looking through a stand-in. */
export default function thisValue(receiver: unknown): unknown {
  if (receiver == null) throw TypeError("Called on " + receiver);
  return receiver instanceof StandIn ? receiver.value : receiver;
}
