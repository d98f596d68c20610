// What the stated targets lack and these settings do not serve.
import { type BuiltIn, catalogue, methodNames, nameIn } from "../catalogue/built-ins.js";

import { type Feature, features } from "../catalogue/features.js";
import { ALL_SYNTAX } from "../catalogue/syntax.js";
import { addTo } from "../util/add-to.js";
import { withoutHooks } from "./patterns.js";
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

export interface Unserved {
  byFullName: Map<string, Lacking>;
  byName: Map<string, Lacking[]>;
  /** The targets on which even a served pattern fails. */
  withoutHooks: string[];
}

const known = new WeakMap<Settings["stated"], Unserved>();

export function unservedUnder({ stated, exclude, lacks }: Settings): Unserved {
  let unserved = known.get(stated);
  if (unserved) return unserved;
  const served = new Set(lacks.map(({ method }) => method.fullName));
  // The host's built-ins are among the features too, where their versions are exact.
  const rows = catalogue.filter(({ isBeyondStrings, edition }) => isBeyondStrings && edition);
  const all = [
    ...rows.map((row) =>
      lacking(
        row,
        lackOf(row, stated).browsers.map(({ browser }) => browser)
      )
    ),
    ...features().map((feature) => lacking(feature, browsersWithout(feature, stated)))
  ].filter(({ fullName, browsers }) => browsers.length > 0 && !served.has(fullName));
  const lacked = new Map(all.map((one) => [one.fullName, one]));
  // Where `WeakRef` is missing, to say so of its members adds nothing. An iterator needs no `Iterator`.
  const addsToOwner = ({ holder, browsers }: Lacking): boolean =>
    holder === "Iterator.prototype" ||
    browsers.length > (lacked.get(holder.replace(".prototype", ""))?.browsers.length ?? 0);
  const isExcluded = ({ fullName, kind }: Lacking): boolean =>
    exclude.includes(fullName) || (kind === "syntax" && exclude.includes(ALL_SYNTAX));
  const wanted = all.filter((one) => addsToOwner(one) && !isExcluded(one));
  unserved = {
    byFullName: new Map(wanted.map((one) => [one.fullName, one])),
    byName: new Map(),
    withoutHooks: withoutHooks(stated).map(({ id }) => id)
  };
  for (const one of wanted)
    if (one.kind !== "regexp" && one.kind !== "syntax") addTo(unserved.byName, one.name, one);
  known.set(stated, unserved);
  return unserved;
}

function lacking({ fullName, kind }: Feature | BuiltIn, browsers: Browser[]): Lacking {
  const isServable = methodNames.includes(fullName) && kind !== "regexp";
  const name = nameIn(fullName.replace("new ", ""));
  const holder = kind === "constructor" ? name : fullName.slice(0, -name.length - 1);
  return { fullName, kind, name, holder, browsers: browsers.map(({ id }) => id), isServable };
}
