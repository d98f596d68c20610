import { ALL_SYNTAX } from "../../catalogue/syntax.js";
import { passesFilter, RUNTIME_PACKAGES } from "../../config/file-filter.js";
import { packageOf } from "../../util/package-of.js";
import type { SourceExcuse } from "./excuse.js";

export const excluded: SourceExcuse = {
  name: "excluded",
  meaning: 'The option "files" or "exclude" leaves out the source that it came from.',
  holds({ feature, fix }, filename, { exclude, filter }) {
    const owner = packageOf(filename) ?? "";
    const names = fix === "syntax" ? [feature, ALL_SYNTAX] : [feature];
    // The filter also leaves out the packages that are never rewritten, which is no wish of the user's.
    const isLeftOut = !passesFilter(filter, filename) && !RUNTIME_PACKAGES.includes(owner);
    return isLeftOut || names.some((name) => exclude.includes(`${name} in ${owner}`));
  }
};
