// What the stated targets lack and these settings do not serve.
import { type BuiltIn, catalogue, methodNames, nameIn } from "../catalogue/built-ins.js";
import { type Feature, features } from "../catalogue/features.js";
import { isFeatureExcluded } from "../catalogue/regexps.js";
import { ALL_SYNTAX } from "../catalogue/syntax.js";
import { addTo } from "../util/add-to.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { beyondHelp } from "./regexps.js";
import type { Settings } from "./settings.js";
import { type Browser, browsersWithout } from "./targets/browser.js";
import { lackOf } from "./targets/lacks-of.js";

export interface Lacking extends Pick<Feature, "fullName" | "kind"> {
  /** What the source spells out: the last part of the full name. */
  name: string;
  /** The dotted path of the object that has it. Empty for a global. */
  holder: string;
  browsers: string[];
  /** The option `beyondStrings` would serve it. */
  isServable: boolean;
}

/** A feature is looked up only when it is asked about, as a build meets few of the two thousand. */
export interface Unserved {
  get(fullName: string): Lacking | undefined;
  /** The built-ins that the source would spell so. */
  named(name: string): Lacking[];
  /** The targets on which even a served pattern fails. */
  beyondHelp: string[];
}

const rows = once(() => {
  // The host's built-ins are among the features too, where their versions are exact.
  const all = [...catalogue.filter((row) => row.isBeyondStrings && row.edition), ...features()];
  const byName = new Map<string, string[]>();
  for (const { fullName, kind } of all)
    if (kind !== "regexp" && kind !== "syntax") addTo(byName, spellingOf(fullName), fullName);
  return { byName, byFullName: new Map(all.map((row) => [row.fullName, row])) };
});

const spellingOf = (fullName: string): string => nameIn(fullName.replace("new ", ""));

export const unservedUnder: (settings: Settings) => Unserved = memoize((settings) => {
  const { stated, exclude, lacks } = settings;
  const { byName, byFullName } = rows();
  const lacked = memoize((fullName: string): Lacking | undefined => {
    const row = byFullName.get(fullName);
    if (!row || lacks.some(({ method }) => method.fullName === fullName)) return undefined;
    const browsers =
      "slug" in row
        ? lackOf(row, stated).browsers.map(({ browser }) => browser)
        : browsersWithout(row, stated);
    return browsers.length > 0 ? lacking(row, browsers) : undefined;
  });
  // Where `WeakRef` is missing, to say so of its members adds nothing. An iterator needs no `Iterator`.
  const addsToOwner = ({ holder, browsers }: Lacking): boolean =>
    holder === "Iterator.prototype" ||
    browsers.length > (lacked(holder.replace(".prototype", ""))?.browsers.length ?? 0);
  const isExcluded = ({ fullName, kind }: Lacking): boolean =>
    isFeatureExcluded(fullName, exclude) || (kind === "syntax" && exclude.includes(ALL_SYNTAX));
  function get(fullName: string): Lacking | undefined {
    const one = lacked(fullName);
    return one && addsToOwner(one) && !isExcluded(one) ? one : undefined;
  }
  const named = memoize((name: string) => byName.get(name)?.flatMap((one) => get(one) ?? []) ?? []);
  return {
    get,
    named: (name) => (byName.has(name) ? named(name) : []),
    beyondHelp: beyondHelp(stated).map(({ id }) => id)
  };
}, new WeakMap());

function lacking({ fullName, kind }: Feature | BuiltIn, browsers: Browser[]): Lacking {
  const isServable = methodNames.includes(fullName) && kind !== "regexp";
  const name = spellingOf(fullName);
  const holder = kind === "constructor" ? name : fullName.slice(0, -name.length - 1);
  return { fullName, kind, name, holder, browsers: browsers.map(({ id }) => id), isServable };
}
