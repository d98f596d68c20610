// What the stated targets lack and these settings do not serve.
import { type BuiltIn, catalogue, nameIn } from "../catalogue/built-ins.js";
import { compareVersions } from "../catalogue/compare-versions.js";
import { type Feature, features } from "../catalogue/features.js";
import { addTo } from "../util/add-to.js";
import type { Settings } from "./settings.js";
import { type Browser, browsersThatLack } from "./targets/browser.js";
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
}

const known = new WeakMap<Settings["stated"], Unserved>();

export function unservedUnder({ stated, exclude, lacks }: Settings): Unserved {
  let unserved = known.get(stated);
  if (unserved) return unserved;
  const served = new Set(lacks.map(({ method }) => method.fullName));
  const rows = catalogue.filter(
    ({ isBeyondStrings, fullName }) => isBeyondStrings && !served.has(fullName)
  );
  const all = [
    ...rows.map((row) =>
      lacking(
        row,
        lackOf(row, stated).browsers.map(({ browser }) => browser),
        true
      )
    ),
    ...features().map((feature) =>
      lacking(
        feature,
        browsersThatLack(stated, (one) => isWithout(feature, one)),
        false
      )
    )
  ].filter(({ browsers }) => browsers.length > 0);

  const lacked = new Map(all.map((one) => [one.fullName, one]));
  // Where `Iterator` is missing, to say so of `Iterator.from` adds nothing.
  const addsToOwner = ({ holder, browsers }: Lacking): boolean =>
    browsers.length > (lacked.get(holder.replace(".prototype", ""))?.browsers.length ?? 0);
  const wanted = all.filter((one) => addsToOwner(one) && !exclude.includes(one.fullName));
  unserved = { byFullName: new Map(wanted.map((one) => [one.fullName, one])), byName: new Map() };
  for (const one of wanted) if (one.kind !== "regexp") addTo(unserved.byName, one.name, one);
  known.set(stated, unserved);
  return unserved;
}

function lacking(
  { fullName, kind }: Feature | BuiltIn,
  browsers: Browser[],
  isServable: boolean
): Lacking {
  const name = nameIn(fullName);
  const holder = fullName.slice(0, -name.length - 1);
  return { fullName, kind, name, holder, browsers: browsers.map(({ id }) => id), isServable };
}

function isWithout(feature: Feature, { engine, edition }: Browser): boolean {
  if (edition) return (feature.edition ?? 0) > edition;
  const first = engine && feature.firstIn(engine.name);
  return (
    first === null || (first !== undefined && compareVersions(engine?.version ?? "", first) < 0)
  );
}
