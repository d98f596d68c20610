import { compareVersions } from "../../catalogue/compare-versions.js";
import type { Feature, MobileEngine } from "../../catalogue/features.js";
import type { Engine } from "../../catalogue/support.js";
import { memoize } from "../../util/memoize.js";

export interface Browser {
  /** As browserslist spells it: "ios_saf 12.2-12.5". */
  id: string;
  family: string;
  /** Missing for a browser with no data. */
  engine?: { name: Engine; version: string };
  /** Set, with no engine, for a target such as es2017. */
  edition?: number;
}

/** By browserslist's ids and by the keys of Babel's object form. */
export const ENGINES: Readonly<Record<string, Engine | undefined>> = {
  and_chr: "chrome",
  and_ff: "firefox",
  android: "android",
  chrome: "chrome",
  chrome_android: "chrome",
  deno: "deno",
  edge: "edge",
  firefox: "firefox",
  firefox_android: "firefox",
  hermes: "hermes",
  ie: "ie",
  ie_mob: "ie",
  ios: "ios",
  ios_saf: "ios",
  node: "node",
  op_mob: "opera_mobile",
  opera: "opera",
  opera_mobile: "opera_mobile",
  "react-native": "react-native",
  rhino: "rhino",
  safari: "safari",
  samsung: "samsung"
};

const MOBILE_ENGINES: Readonly<Record<string, MobileEngine | undefined>> = {
  and_chr: "chrome_android",
  and_ff: "firefox_android",
  chrome_android: "chrome_android",
  firefox_android: "firefox_android"
};

/** The Gecko in KaiOS 2.5, and in 3.0. */
export const KAIOS_GECKOS = ["48", "84"];

const FIRST_KAIOS_WITH_NEWER_GECKO = 3;

export function parseBrowser(id: string): Browser {
  const [family, range] = id.split(" ");
  const [version] = range.split("-");
  if (family === "es") return { id, family, edition: Number(version) };
  if (family === "kaios") {
    const [older, newer] = KAIOS_GECKOS;
    const gecko = parseFloat(version) < FIRST_KAIOS_WITH_NEWER_GECKO ? older : newer;
    return { id, family, engine: { name: "firefox", version: gecko } };
  }
  const name = ENGINES[family];
  return name ? { id, family, engine: { name, version } } : { id, family };
}

export const isServerEngine = ({ family }: Browser): boolean =>
  ["node", "deno", "bun", "rhino"].includes(family);

/** The oldest release of each engine, and each browser that has none. */
export const oldestOf: (browsers: readonly Browser[]) => Browser[] = memoize((browsers) => {
  const byEngine = new Map<string, Browser>();
  for (const browser of browsers) {
    const { engine, family, id } = browser;
    const name = MOBILE_ENGINES[family] ?? engine?.name ?? id;
    const other = byEngine.get(name)?.engine;
    if (!engine || !other || compareVersions(engine.version, other.version) < 0)
      byEngine.set(name, browser);
  }
  return [...byEngine.values()];
}, new WeakMap());

export function browsersWithout(feature: Feature, browsers: readonly Browser[]): Browser[] {
  function lacksIt({ engine, edition, family }: Browser): boolean {
    if (edition) return (feature.edition ?? 0) > edition;
    if (!engine) return false;
    const mobile = feature.edition ? undefined : MOBILE_ENGINES[family];
    return feature.isMissingIn(mobile ?? engine.name, engine.version);
  }
  return feature.hasGaps || oldestOf(browsers).some(lacksIt) ? browsers.filter(lacksIt) : [];
}
