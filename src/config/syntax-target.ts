// Whether a bundler's own syntax target is newer than the stated targets, and what it should be.
import { ES2015 } from "../catalogue/built-ins.js";
import { compareVersions } from "../catalogue/compare-versions.js";
import { type Feature, features } from "../catalogue/features.js";
import { ALL_SYNTAX, NEVER_LOWERED } from "../catalogue/syntax.js";
import type { Settings } from "./settings.js";
import { type Browser, browsersWithout, oldestOf, parseBrowser } from "./targets/browser.js";
import { idOfEngine, statedEngines } from "./targets/host-targets.js";

export interface SyntaxTarget {
  /** Engines and editions as esbuild writes them: "safari12", "es2017". */
  value: unknown;
  /** Whole sentences on how to set the target to `wanted`, which is for the browsers in `stated`. */
  advise(wanted: string[], stated: readonly Browser[]): string;
  /** Next's compiler can. A bundler cannot. */
  writesEs5?: boolean;
}

/** What a host knows of the syntax that its bundler writes. */
export interface SyntaxControl {
  /** Set if the bundler lowers the modules' syntax. */
  target?: SyntaxTarget;
  /** The text of the setting that holds the bundler's own code and its minifier to an edition, such as "es2019". `query` has the stated browsers. */
  settingFor?(edition: string, query: string): string;
}

export interface TargetAdvice {
  /** Those that cannot read all that the bundler may write. */
  browsers: string[];
  fix: string;
}

const NAMED_BY_BUNDLERS = ["chrome", "deno", "edge", "firefox", "ios", "node", "opera", "safari"];

const syntaxFeatures = (): Feature[] => features().filter(({ kind }) => kind === "syntax");
const lowerable = (): Feature[] =>
  syntaxFeatures().filter(({ fullName }) => !NEVER_LOWERED.includes(fullName));

/** As a config file would have it: `["chrome61", "safari12"]`. */
export const asList = (items: string[]): string => `[${items.map((one) => `"${one}"`).join(", ")}]`;

/** `setting` is the text to paste. */
export const adviseSetting = (setting: string): string =>
  `To lower it, set ${setting} in the bundler's config.`;

/** Undefined if the bundler writes only what the targets can read. */
export function checkSyntaxTarget(
  { value, advise, writesEs5 }: SyntaxTarget,
  { exclude, stated }: Settings
): TargetAdvice | undefined {
  const names = statedEngines("", value).flatMap(({ engines = [] }) => engines);
  const own = names.flatMap((name) => idOfEngine(name) ?? []).map(parseBrowser);
  const kept = lowerable().filter(
    (one) => !exclude.includes(one.fullName) && browsersWithout(one, own).length === 0
  );
  const lacking = [...new Set(kept.flatMap((one) => browsersWithout(one, stated)))];
  if (lacking.length === 0 || exclude.includes(ALL_SYNTAX)) return undefined;
  const wanted = syntaxTargetFor(stated);
  return {
    browsers: lacking.map(({ id }) => id),
    fix:
      wanted || writesEs5
        ? advise(wanted ?? ["es5"], stated)
        : "Compile the output to ES5 with Babel or SWC, as @vitejs/plugin-legacy does."
  };
}

/** The target under which a bundler writes what these browsers read. Undefined if one needs ES5. */
export function syntaxTargetFor(browsers: readonly Browser[]): string[] | undefined {
  const oldest = new Map<string, string>();
  for (const browser of oldestOf(browsers)) {
    const { engine } = browser;
    const edition = editionOf(browser);
    // No bundler here writes anything older.
    if (edition < ES2015) return undefined;
    const isNamed = engine && NAMED_BY_BUNDLERS.includes(engine.name);
    const [name, version] = isNamed ? [engine.name, engine.version] : ["es", String(edition)];
    const known = oldest.get(name);
    if (version !== "Infinity" && (!known || compareVersions(version, known) < 0))
      oldest.set(name, version);
  }
  return [...oldest].map((parts) => parts.join("")).sort();
}

/** The last edition whose syntax all of these browsers have. */
export const editionFor = (browsers: readonly Browser[]): number =>
  Math.min(...browsers.map(editionOf));

/** The last edition of ECMAScript whose syntax the browser has in full. Infinity if it lacks none. */
function editionOf(browser: Browser): number {
  const lacked = lowerable().filter((one) => browsersWithout(one, [browser]).length > 0);
  return Math.min(...lacked.map(({ edition = 0 }) => edition)) - 1;
}
