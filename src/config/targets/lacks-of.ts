import type { BuiltIn } from "../../catalogue/built-ins.js";
import { compareVersions } from "../../catalogue/compare-versions.js";
import { support } from "../../catalogue/support.generated.js";
import type { Browser } from "./browser.js";

export type Reason = "absent" | "defective" | "no data";

export interface Lack {
  method: BuiltIn;
  /** Empty if only the `include` option asks for the method. */
  browsers: { browser: Browser; reason: Reason }[];
}

export function lackOf(method: BuiltIn, targets: readonly Browser[]): Lack {
  const browsers = targets.flatMap((browser) => {
    const reason = reasonFor(method, browser);
    return reason ? [{ browser, reason }] : [];
  });
  return { method, browsers };
}

function reasonFor(method: BuiltIn, { engine, edition }: Browser): Reason | undefined {
  if (edition) return (method.edition ?? 0) > edition ? "absent" : undefined;
  const versions = engine && support[method.slug]?.[engine.name];
  if (!versions) return (method.edition ?? Infinity) <= 5 ? undefined : "no data";
  const [has, isSound] = versions.map(
    (first) => first !== null && compareVersions(engine.version, first) >= 0
  );
  if (!has) return "absent";
  return isSound ? undefined : "defective";
}
