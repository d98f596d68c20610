// No table says which Unicode an engine has. Each that we have measured took up a new one within two
// years, so a release from before then is taken to lack its properties. That can only cost bytes, as
// the helper asks the engine first.
import { createRequire } from "node:module";
import { compareVersions } from "../../dist/esm/src/catalogue/compare-versions.js";
import { LATER_PROPERTIES } from "../../dist/esm/src/catalogue/unicode-properties.js";
import { MDN_NAMES, MOBILE_NAMES } from "./support-table.js";

const { browsers } = createRequire(import.meta.url)("@mdn/browser-compat-data");

const YEARS_TO_ARRIVE = 2;
const PUBLISHED = {
  "unicode-11": [2018, "06"],
  "unicode-12": [2019, "03"],
  "unicode-13": [2020, "03"],
  "unicode-14": [2021, "09"],
  "unicode-15": [2022, "09"],
  "unicode-16": [2024, "09"],
  "unicode-17": [2025, "09"]
};

/** What is built on Chromium or V8 is as old as that Chrome. V8 9.4 is in Chrome 94. */
function dateOf({ engine, engine_version: version, release_date: date }) {
  const chrome = { Blink: version, V8: version?.replace(".", "") }[engine];
  return chrome ? browsers.chrome.releases[chrome]?.release_date : date;
}

function firstReleaseFrom(date, engine) {
  const [first = "-"] = Object.entries(browsers[MDN_NAMES[engine] ?? MOBILE_NAMES[engine]].releases)
    .filter(([, release]) => dateOf(release) >= date)
    .map(([version]) => version.replace(/(\.0)+$/, ""))
    .sort(compareVersions);
  return first;
}

/** Rows of the feature table. */
export const unicodeRows = (engines) =>
  LATER_PROPERTIES.map((name) => {
    const [published, month] = PUBLISHED[name];
    const year = published + YEARS_TO_ARRIVE;
    const versions = engines.map((engine) => firstReleaseFrom(`${year}-${month}`, engine));
    return [name, versions.join(" "), year];
  });
