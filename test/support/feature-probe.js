// Asks a real engine about each row of the table of what is named.
import { features } from "../../dist/esm/src/catalogue/features.js";
import { isOutOfSight } from "./known-differences.js";

const PATTERNS = {
  lookbehind: ["(?<=a)"],
  "named-groups": ["(?<a>b)"],
  "duplicate-named-groups": ["(?<a>b)|(?<a>c)"],
  "unicode-properties": ["\\p{L}", "u"],
  modifiers: ["(?i:a)"]
};

/** Some engines keep these members on each instance. */
const INSTANCES = {
  "DataView.prototype": "new DataView(new ArrayBuffer(1))",
  "MessageChannel.prototype": "new MessageChannel()"
};

/** Syntax is tried by the apps, and Unicode's versions by a probe of their own. A row with no version for a server is of pages alone. */
const rowsFor = (engine) =>
  features().filter(
    (row) =>
      !["syntax", "constructor"].includes(row.kind) &&
      !/^unicode-\d/.test(row.fullName) &&
      !isOutOfSight(row.fullName) &&
      (engine !== "node" || row.edition || row.isMissingIn("node", "0"))
  );

function probeOf({ fullName, kind }) {
  if (kind === "regexp")
    return `RegExp.apply(null, ${JSON.stringify(PATTERNS[fullName] ?? ["a", fullName.at(-1)])})`;
  const [, holder = "root", name] = /(?:(.*)\.)?(.*)/.exec(fullName);
  // What lacks the owner too is named for that.
  return `typeof ${holder.split(".")[0]} === "undefined" ? null : "${name}" in ${INSTANCES[holder] ?? holder}`;
}

/** An ES5 expression. */
export const askingAboutFeatures = (engine) =>
  `(function (root) { function ask(probe) { try { var found = probe(); return found === null ? null : !!found; } catch (error) { return false; } }
    return [${rowsFor(engine).map((row) => `ask(function () { return ${probeOf(row)}; })`)}]; })(Function("return this")())`;

/** `missed`: the engine lacks it, and no build would say so. `needless`: the reverse. */
export function wrongRows(answers, engine, version) {
  const namesWhere = (has) =>
    rowsFor(engine)
      .filter((row, index) => answers[index] === has && row.isMissingIn(engine, version) === has)
      .map(({ fullName }) => fullName)
      .sort();
  return {
    asked: answers.filter((one) => one !== null).length,
    missed: namesWhere(false),
    needless: namesWhere(true)
  };
}
