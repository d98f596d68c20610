import type { BuildExcuse } from "./excuse.js";

/** Earlier releases wrote `f(text).trim()` and `new (f(RegExp))(source)`, with no mark to say what `f` is. */
export const earlierGuard: BuildExcuse = {
  name: "earlier-guard",
  meaning: "It has one of this package's guards in the form that has no mark.",
  holds({ feature, receiver, travel }, script, { facts }) {
    // Those releases had no data of properties to bring.
    if (travel?.include.length === 1)
      return facts.holdsUnmarkedHelper && facts.regExpCalls.hasUnmarked;
    if (!receiver?.isWrapped || script.marks.size > 0) return false;
    const isStatic = feature.startsWith("String.");
    return facts.unmarkedPonyfills.has(receiver.method) && (facts.holdsOurRuntime || isStatic);
  }
};
