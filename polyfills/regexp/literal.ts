import { IS_REHEARSAL } from "../rehearsal/flag.js";
import { rehearseWithout, refuseAsWritten } from "../rehearsal/lacking-syntax.js";
import bring, { type Entries } from "./bring.js";
import type { Fallback, PackedProperty } from "./brought.js";
import construct from "./construct.js";
import copyOf from "./copy-of.js";
import imitate, { type Maker } from "./imitate.js";
import { keepLiteral, knownLiteral } from "./known-literals.js";
import nativeRegExp from "./native-reg-exp.js";

/** In a rehearsal, this further argument names what the targets lack. */
const LITERAL_FEATURES = 4;

/** https://tc39.es/ecma262/#sec-regular-expression-literals-runtime-semantics-evaluation */
export default function literal(
  source: string,
  flags: string,
  properties?: Entries<PackedProperty>,
  fallbacks?: Entries<Fallback>
): RegExp {
  if (IS_REHEARSAL) rehearseWithout(arguments[LITERAL_FEATURES]);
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
    if (IS_REHEARSAL) refuseAsWritten(source, flags);
    return { members: {}, create: () => copyOf(own) };
  } catch (refusal) {
    return imitate(source, flags, construct, refusal);
  }
}
