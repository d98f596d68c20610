import bring from "./bring.js";
import type { FallbackTable, PropertyTable } from "./brought.js";
import construct from "./construct.js";
import copyOf from "./copy-of.js";
import imitate, { type Maker } from "./imitate.js";
import { keepLiteral, knownLiteral } from "./known-literals.js";
import nativeRegExp from "./native-reg-exp.js";

/** https://tc39.es/ecma262/#sec-regular-expression-literals-runtime-semantics-evaluation */
export default function literal(
  source: string,
  flags: string,
  properties?: PropertyTable,
  fallbacks?: FallbackTable
): RegExp {
  let maker = knownLiteral(source, flags);
  if (!maker) {
    maker = makerFor(bring(source, properties, fallbacks), flags);
    keepLiteral(source, flags, maker);
  }
  // A literal that Babel's helper for named groups is given has a fallback, and will lose its prototype.
  return fallbacks ? Object.defineProperties(maker.create(), maker.members) : maker.create();
}

function makerFor(source: string, flags: string): Maker {
  try {
    const own = nativeRegExp(source, flags);
    return { members: {}, create: () => copyOf(own) };
  } catch (refusal) {
    return imitate(source, flags, construct, refusal);
  }
}
