// What a page's own markup asks of a browser.
import type { Settings } from "../config/settings.js";
import { unservedUnder } from "../config/unserved.js";
import { positionFinder } from "../parse/positions.js";
import { isModuleScript, scriptElements } from "../parse/script-elements.js";
import { standsInForModules } from "./audience.js";
import type { Use } from "./use.js";

/** An engine without modules skips such a script in silence, and the page stays dead. */
export function usesOfMarkup(page: string, settings: Settings): Use[] {
  const lacking = unservedUnder(settings).get("module-scripts");
  // The tokenizer is slow to load, and most targets do not need it.
  const scripts = lacking ? scriptElements(page, true) : [];
  const first = scripts.find(isModuleScript);
  if (!first || !lacking || scripts.some(standsInForModules)) return [];
  return [
    {
      ...positionFinder(page)(page.lastIndexOf("<", first.start - 1)),
      feature: lacking.fullName,
      browsers: lacking.browsers,
      kind: "unserved",
      fix: "syntax",
      isEarly: true,
      around: ["", ""],
      needs: []
    }
  ];
}
