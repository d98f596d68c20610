// Which guards a build hands out: the catalogue's rows that its targets lack, as its options
// change them.
import type { BuiltIn } from "../catalogue/built-ins.js";
import { EXTENSION } from "../catalogue/guard-names.js";
import type { Options } from "./options.js";
import type { Lack } from "./targets/lacks-of.js";

export interface Guard extends Omit<BuiltIn, "edition"> {
  /** The targets that lack it; none for an extension, or for what only `include` asks for. */
  browsers: string[];
  /** Under `arrays: false`, an array's guard is never used, and only tells what is lacking. */
  isOff?: boolean;
}

export interface Rules {
  /** By the built-in's name, innermost first: `_withAt(_withArrayAt(x))`. */
  guards: Map<string, Guard[]>;
  mayLackSymbol: boolean;
}

export function rulesFor(lacks: Lack[], options: Options): Rules {
  const builtIns = lacks.map(({ method, browsers }): Guard => ({
    ...method,
    browsers: browsers.map(({ browser }) => browser.id),
    isOff: isTurnedOff(method, options),
    ...(method.takes && options.normalize === "always" && { onUnknownReceiver: "guard" })
  }));
  const extensions = Object.keys(options.extensions ?? {}).map((name): Guard => ({
    owner: "String",
    name,
    kind: "instance",
    slug: EXTENSION,
    onUnknownReceiver: "guard",
    browsers: []
  }));
  const guards: Rules["guards"] = new Map();
  for (const guard of [...builtIns, ...extensions])
    guards.set(guard.name, [guard, ...(guards.get(guard.name) ?? [])]);
  return {
    guards,
    // No engine had this method before it had `Symbol`.
    mayLackSymbol: guards.has("codePointAt") || options.include?.includes("matchAll") === true
  };
}

export const isTurnedOff = ({ owner }: BuiltIn, { arrays }: Options): boolean =>
  owner === "Array" && arrays === false;
