import type { PlacedInstall, Script } from "../build-evidence.js";
import { compareCallStacks } from "../load-order.js";
import type { Use } from "../use.js";
import type { BuildExcuse } from "./excuse.js";

/** A polyfill counts only in its own page or worker, and only if it runs before the use can. */
export const polyfill: BuildExcuse = {
  name: "polyfill",
  meaning: "A polyfill runs before it can.",
  holds(use, script, build) {
    const installs = use.needs.flatMap(build.installsOf);
    if (installs.length === 0) return false;
    const starts = build.startsOf(script);
    const failing = starts.filter(
      ({ order }) => !installs.some((install) => comesFirst(install, use, script, order))
    );
    return (browser) =>
      failing.length === 0 ||
      (starts.some(({ audience }) => audience(browser)) &&
        !failing.some(({ audience }) => audience(browser)));
  }
};

function comesFirst(
  install: PlacedInstall,
  { runsAt }: Use,
  script: Script,
  order: Script[]
): boolean {
  if (!runsAt) return order.includes(install.script);
  if (install.script === script) return compareCallStacks(install.runsAt, runsAt) < 0;
  return order.slice(0, order.indexOf(script)).includes(install.script);
}
