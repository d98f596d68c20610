import { EVERYONE } from "../audience.js";
import type { BuildExcuse } from "./excuse.js";

export const notLoaded: BuildExcuse = {
  name: "not-loaded",
  meaning: "No target that lacks it loads its script.",
  holds(_, script, { audienceOf }) {
    const loads = audienceOf(script);
    return loads === EVERYONE ? false : (browser) => !loads(browser);
  }
};
