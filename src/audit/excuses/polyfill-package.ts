import { POLYFILL_PACKAGES } from "../../catalogue/polyfills.js";
import { RUNTIME_PACKAGES } from "../../config/file-filter.js";
import { packageOf } from "../../util/package-of.js";
import type { SourceExcuse } from "./excuse.js";

export const polyfillPackage: SourceExcuse = {
  name: "polyfill-package",
  meaning: "It is in a package of polyfills, which tests for what it uses.",
  // Such a package must still be parsed.
  holds: ({ isEarly }, filename) =>
    !isEarly && [...RUNTIME_PACKAGES, ...POLYFILL_PACKAGES].includes(packageOf(filename) ?? "")
};
