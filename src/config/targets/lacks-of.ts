import { type BuiltIn, ES5 } from "../../catalogue/built-ins.js";
import { compareVersions } from "../../catalogue/compare-versions.js";
import { support } from "../../catalogue/support.generated.js";
import { type Browser, oldestOf } from "./browser.js";

export type Reason = "absent" | "defective" | "no data";

export interface Lack {
  method: BuiltIn;
  /** Empty if only the `include` option asks for the method. */
  browsers: { browser: Browser; reason: Reason }[];
}

export function lackOf(method: BuiltIn, targets: readonly Browser[]): Lack {
  const reasonOf = (browser: Browser): Reason | undefined => reasonFor(method, browser);
  // What the oldest release of each engine has, all have. That spares asking a hundred browsers.
  const browsers = (oldestOf(targets).some(reasonOf) ? targets.filter(reasonOf) : []).map(
    (browser) => ({
      browser,
      reason: reasonOf(browser) as Reason
    })
  );
  return { method, browsers };
}

function reasonFor(method: BuiltIn, { engine, edition }: Browser): Reason | undefined {
  if (edition) return (method.edition ?? 0) > edition ? "absent" : undefined;
  const versions = engine && support[method.slug]?.[engine.name];
  if (!versions) return (method.edition ?? Infinity) <= ES5 ? undefined : "no data";
  const [added, sound] = versions;
  if (added === null || compareVersions(engine.version, added) < 0) return "absent";
  return sound === null || compareVersions(engine.version, sound) < 0 ? "defective" : undefined;
}
