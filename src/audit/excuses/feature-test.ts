import { testsAbove } from "../../analysis/feature-tests.js";
import type { FileExcuse } from "./excuse.js";

export const featureTest: FileExcuse = {
  name: "feature-test",
  meaning: "A test for the feature stands before every way to it.",
  holds({ path, lacking, guards, kind, isEarly }, { tests, triedFeatures, vouchesFor }) {
    if (guards) {
      // A minifier may have turned the test around a site into an early return.
      const [{ fullName, kind: kindOfRow }] = guards;
      const isTestable = kind === "unguarded" && kindOfRow !== "instance";
      return isTestable && tests.precede(path, (tested) => tested.path === fullName);
    }
    if (!lacking || isEarly) return false;
    // A regular expression's feature is tested by trying it, and the result is kept anywhere.
    const isChosen = triedFeatures.has(lacking.fullName) && testsAbove(path).length > 0;
    return isChosen || tests.precede(path, vouchesFor(lacking));
  }
};
