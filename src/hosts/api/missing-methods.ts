import type { Targets } from "../../config/targets/browsers-of.js";
import { chooseTargets } from "../../config/targets/choose-targets.js";
import { lacksOf } from "../../config/targets/lacks-of.js";
import { validateOptions } from "../../config/validate-options.js";

/**
 * The names of the String methods that some of the targets lack, or have with a defect that the
 * ponyfill mends. Without targets, the working directory's browserslist config applies.
 */
export function missingMethods(targets?: Targets): string[] {
  validateOptions({ targets });
  return lacksOf(chooseTargets({ targets }, process.cwd()).browsers)
    .filter(({ method }) => method.owner === "String")
    .map(({ method }) => method.name);
}
