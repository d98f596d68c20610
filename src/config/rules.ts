// Which guards a build hands out: the catalogue's rows that its targets lack, as its options
// change them.
import { type BuiltIn, catalogue, isOfArrays, labelOf } from "../catalogue/built-ins.js";
import { EXTENSION } from "../catalogue/guard-names.js";
import type { Options } from "./options.js";
import { type RegExpRules, regExpRulesFor } from "./regexps.js";
import { type Rehearsal, rehearsalOf } from "./rehearsal.js";
import type { Browser } from "./targets/browser.js";
import { type Lack, lackOf } from "./targets/lacks-of.js";

export interface Guard extends Omit<BuiltIn, "edition"> {
  /** The targets that lack it; none for an extension, or for what only `include` asks for. */
  browsers: string[];
  /** Under `arrays: false`, an array's guard is never used, and only tells what is lacking. */
  isOff?: boolean;
}

export interface Rules {
  /** By the built-in's name, innermost first: `_at.ponyfill(_arrayAt.ponyfillArray(x))`. */
  guards: Map<string, Guard[]>;
  regExps?: RegExpRules;
  mayLackSymbol: boolean;
  rehearsal?: Rehearsal;
}

/** What `include` and `exclude` say of a row. The most exact name counts. */
function overrideOf(row: BuiltIn, { include = [], exclude = [] }: Options): boolean | undefined {
  const names = [row.fullName, labelOf(row), row.aliasOf ?? ""];
  const name = names.find((one) => include.includes(one) || exclude.includes(one));
  return name === undefined ? undefined : include.includes(name);
}

/** The rows that these options serve, given targets that lack them. */
export const rowsUnder = (options: Options): BuiltIn[] =>
  catalogue.filter(
    (row) => overrideOf(row, options) ?? (options.beyondStrings || !row.isBeyondStrings)
  );

/** The rows that the targets lack or that `include` asks for. */
export function lacksOf(targets: readonly Browser[], options: Options): Lack[] {
  return rowsUnder(options)
    .map((row) => lackOf(row, targets))
    .filter(
      ({ method, browsers }) =>
        browsers.length > 0 || (overrideOf(method, options) && !isTurnedOff(method, options))
    );
}

export function rulesFor(lacks: Lack[], stated: Browser[], options: Options): Rules {
  const builtIns = lacks.map(({ method, browsers }): Guard => ({
    ...method,
    browsers: browsers.map(({ browser }) => browser.id),
    isOff: isTurnedOff(method, options),
    ...(method.takes && options.normalize === "always" && { onUnknownReceiver: "guard" })
  }));
  const extensions = Object.keys(options.extensions ?? {}).map((name): Guard => ({
    fullName: name,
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
  const regExps = regExpRulesFor(stated, options);
  return {
    guards,
    regExps,
    rehearsal: options.rehearse ? rehearsalOf(builtIns, regExps) : undefined,
    // No engine had this method before it had `Symbol`.
    mayLackSymbol:
      guards.has("codePointAt") ||
      lacks.some(({ method }) => method.givesIterator && overrideOf(method, options))
  };
}

export const isTurnedOff = (row: BuiltIn, { arrays }: Options): boolean =>
  isOfArrays(row) && arrays === false;
