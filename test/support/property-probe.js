import { findSites } from "string-ponyfills";
import { PROPERTY_KINDS } from "../../dist/esm/src/catalogue/unicode-properties.js";

const kinds = Object.values(PROPERTY_KINDS);

/** What may stand between the braces of `\p{…}`: one name for each property, and every spelling. */
export const PROPERTY_NAMES = {
  long: kinds.flatMap(({ keys, rows }) => rows.map((row) => keys[0] + row.split(" ")[0])),
  all: kinds.flatMap(({ keys, rows }) =>
    rows.flatMap((row) => row.split(" ").flatMap((name) => keys.map((key) => key + name)))
  )
};

/** ES5 source of an expression that gives the spellings which the engine refuses. */
export const askingAboutProperties = `${JSON.stringify(PROPERTY_NAMES.all)}.filter(function (name) {
  try { return !new RegExp("\\\\p{" + name + "}", "u"); } catch (error) { return true; }
})`;

/** The spellings that a build for these targets serves. */
export function propertiesLackedBy(targets) {
  const source = PROPERTY_NAMES.all.map((name) => `/\\p{${name}}/u;`).join("\n");
  return findSites(source, { targets }).map(({ line }) => PROPERTY_NAMES.all[line - 1]);
}
