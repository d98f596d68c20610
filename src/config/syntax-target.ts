// Whether a bundler's own syntax target is newer than the stated targets, and what it should be.
import { compareVersions } from "../catalogue/compare-versions.js";
import { features } from "../catalogue/features.js";
import { ALL_SYNTAX } from "../catalogue/syntax.js";
import type { Settings } from "./settings.js";
import { type Browser, browsersWithout, parseBrowser } from "./targets/browser.js";
import { idOfEngine, statedEngines } from "./targets/host-targets.js";

export interface SyntaxTarget {
  /** The setting as the user writes it, with `*` for the value: "build: { target: * }". */
  setting: string;
  value: unknown;
}

const NAMED_BY_BUNDLERS = ["chrome", "deno", "edge", "firefox", "ios", "node", "opera", "safari"];

/** Undefined if the bundler writes only what the targets can read. No bundler here writes ES5. */
export function checkSyntaxTarget(
  { value }: SyntaxTarget,
  settings: Settings
): { browsers: string[]; wanted?: string[] } | undefined {
  const names = statedEngines("", value).flatMap(({ engines = [] }) => engines);
  const own = names.flatMap((name) => idOfEngine(name) ?? []).map(parseBrowser);
  const { exclude, stated } = settings;
  const syntax = features().filter(({ kind }) => kind === "syntax");
  const kept = syntax.filter(
    (one) =>
      !exclude.includes(one.fullName) &&
      browsersWithout(one, stated).length > 0 &&
      browsersWithout(one, own).length === 0
  );
  if (kept.length === 0 || exclude.includes(ALL_SYNTAX)) return undefined;
  const lacking = [...new Set(kept.flatMap((one) => browsersWithout(one, stated)))];
  const editionOf = (browser: Browser): number =>
    Math.min(
      ...syntax
        .filter((one) => browsersWithout(one, [browser]).length > 0)
        .map(({ edition = 0 }) => edition)
    ) - 1;
  const oldest = new Map<string, string>();
  for (const browser of stated) {
    const { engine } = browser;
    const isNamed = engine && NAMED_BY_BUNDLERS.includes(engine.name);
    const [name, version] = isNamed
      ? [engine.name, engine.version]
      : ["es", String(editionOf(browser))];
    if (compareVersions(version, oldest.get(name) ?? "9999") < 0) oldest.set(name, version);
  }
  const needsEs5 = lacking.some((browser) => editionOf(browser) < 2015);
  return {
    browsers: lacking.map(({ id }) => id),
    wanted: needsEs5 ? undefined : [...oldest].map((parts) => parts.join("")).sort()
  };
}
