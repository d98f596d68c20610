import { labelOf } from "../../catalogue/built-ins.js";
import type { Options } from "../../config/options.js";
import { withPackageOptions } from "../../config/package-options.js";
import { lacksOf } from "../../config/rules.js";
import type { Targets } from "../../config/targets/browsers-of.js";
import { chooseTargets } from "../../config/targets/choose-targets.js";
import { validateOptions } from "../../config/validate-options.js";

/**
 * The names of the String methods that some of the targets lack, or have with a defect that the
 * ponyfill mends, and under `beyondStrings` the full names of the other built-ins. Without targets,
 * the working directory's browserslist config applies.
 */
export function missingMethods(targets?: Targets, options: Options = {}): string[] {
  validateOptions(options);
  const passed = { ...options, targets: targets ?? options.targets };
  validateOptions(passed);
  const complete = withPackageOptions(passed, process.cwd()).options;
  return lacksOf(chooseTargets(complete, process.cwd()).browsers, complete)
    .filter(({ method }) => method.owner === "String" || method.isBeyondStrings)
    .map(({ method }) => labelOf(method));
}
