// What a page's own markup asks of a browser.
import type { Settings } from "../config/settings.js";
import { unservedUnder } from "../config/unserved.js";
import { positionFinder } from "../parse/positions.js";
import { isModuleScript, type ScriptElement } from "../parse/script-elements.js";
import { standsInForModules } from "./audience.js";
import type { Problem } from "./problem.js";

/** An engine without modules skips such a script in silence, and the page stays dead. */
export function problemsOfMarkup(
  page: string,
  scripts: ScriptElement[],
  settings: Settings
): Problem[] {
  const first = scripts.find(isModuleScript);
  const lacking = unservedUnder(settings).get("module-scripts");
  if (!first || !lacking || scripts.some(standsInForModules)) return [];
  return [
    {
      ...positionFinder(page)(page.lastIndexOf("<", first.start - 1)),
      feature: lacking.fullName,
      browsers: lacking.browsers,
      kind: "unserved",
      fix: "syntax",
      words: [],
      needs: [],
      isOrdered: false
    }
  ];
}
