// What to do about each kind of problem. test/hosts/advice.test.js follows each piece to the letter.
import type { Use } from "../audit/use.js";
import { ES2015 } from "../catalogue/built-ins.js";
import { featureNamed } from "../catalogue/features.js";
import { RENAMED_MARKS } from "../catalogue/marks.js";
import {
  cannotBePolyfilled,
  otherSourceOf,
  packageIn,
  polyfillImportFor
} from "../catalogue/polyfills.js";
import { SERVED_AT_RUN_TIME } from "../catalogue/regexps.js";

const BUILD_CLASSIC_SCRIPT =
  "Either build one classic script, as docs/tvs.md shows, or add @vitejs/plugin-legacy.";
const NO_BUNDLER_LOWERS_IT = "No bundler can lower it.";

const SYNTAX_FIXES: Record<string, string | undefined> = {
  "module-scripts": `Those browsers skip the script. ${BUILD_CLASSIC_SCRIPT}`,
  "dynamic-import": `${NO_BUNDLER_LOWERS_IT} ${BUILD_CLASSIC_SCRIPT} An import of a computed URL fails there in any case.`,
  "import-meta": `${NO_BUNDLER_LOWERS_IT} ${BUILD_CLASSIC_SCRIPT}`,
  "import-meta-resolve": `${NO_BUNDLER_LOWERS_IT} Write new URL(path, import.meta.url).href instead.`,
  "module-workers": `Those browsers refuse such a worker. Under Vite, import it with "?worker" after its path. Otherwise bundle it as a classic script, and leave out the type.`,
  "top-level-await": `${NO_BUNDLER_LOWERS_IT} Move the await into an async function.`,
  "template-escapes": `${NO_BUNDLER_LOWERS_IT} Write the text as a string with doubled backslashes, or compile this code with @babel/plugin-transform-template-literals.`,
  "bigint-literals": `${NO_BUNDLER_LOWERS_IT} Use numbers instead, or another version of the package.`
};

export const REHEARSAL_NOTICE =
  "This build is a rehearsal, which runs the fallbacks on every engine. It is for tests, so do not ship it.";

export const describeRehearsal = (file: string): string =>
  `${file} is a rehearsal, which runs the fallbacks on every engine and must not ship. Build it again without the option "rehearse".`;

const IN_INLINE_SCRIPT = "It is in an inline script, which stays as it is.";

export const INLINE_SCRIPT_FIX = `${IN_INLINE_SCRIPT} Move that code into a module that is bundled.`;

export const INLINE_POLYFILL_FIX = `${IN_INLINE_SCRIPT} Move that code into a module that is bundled, or load a polyfill with a <script src> above every inline script.`;

/** Whole sentences about the feature that has just been named. */
export function describeFix(use: Use): string {
  const { feature, fix, reason, canBeRewritten, travel } = use;
  if (travel?.include.length) {
    const items = travel.include.map((item) => JSON.stringify(item)).join(", ");
    return `Its text may reach a call of RegExp that has no helper for it. To give every call one, set include: [${items}] in this plugin's options.`;
  }
  if (canBeRewritten) return describeServing(feature);
  switch (fix) {
    case "beyondStrings":
      return "To have it served, set beyondStrings: true in this plugin's options.";
    case "polyfill":
      return describePolyfill(use);
    case "regexp":
      return "Nothing can add it there. Change the regular expression, or use another version of the package.";
    case "syntax":
      return SYNTAX_FIXES[feature] ?? describeLowering(feature);
    default:
      return feature === RENAMED_MARKS ? `${reason}` : `It is not guarded. ${reason}`;
  }
}

function describeServing(feature: string): string {
  const advice =
    "To have it served, write it as a literal or as a constant argument of RegExp, and build this code with the plugin.";
  return SERVED_AT_RUN_TIME.includes(feature)
    ? advice
    : `${advice} If you have done so, this pattern has no fallback in older syntax, and you must change it.`;
}

function describeLowering(feature: string): string {
  // No bundler writes ES5.
  return featureNamed(feature)?.edition === ES2015
    ? "Have Babel or SWC compile this code too."
    : "Lower the bundler's target, or have Babel or SWC compile this code too.";
}

function describePolyfill({ feature, isInstalledTooLate }: Use): string {
  if (isInstalledTooLate)
    return (
      "The build has a polyfill for it, but this code can run first. Import the polyfill first in " +
      "this entry or worker, and keep it out of any chunk that holds other code. If Vite 8 has put " +
      "it there, set build: { rolldownOptions: { output: { strictExecutionOrder: true } } }."
    );
  const specifier = polyfillImportFor(feature);
  if (specifier)
    return `It needs a polyfill, so your entry should start with import "${specifier}".`;
  const source = otherSourceOf(feature);
  if (source)
    return `Set up ${source} and add this name to the option "exclude", or test for it before you use it.`;
  const verdict = cannotBePolyfilled(feature) ? "No polyfill can add it" : "We know of no polyfill";
  return `${verdict}. Test for it before you use it, or do without this code on those browsers.`;
}

/** The lines that give all the imports as one block. None if no import would help. */
export function describeImports(uses: Use[]): string[] {
  const needing = uses.filter((one) => one.fix === "polyfill" && !one.isInstalledTooLate);
  const all = [...new Set(needing.flatMap(({ feature }) => polyfillImportFor(feature) ?? []))];
  if (all.length === 0) return [];
  // The web's polyfills use the language's.
  const ofCoreJs = all.filter((one) => packageIn(one) === "core-js").sort();
  const imports = [...new Set([...ofCoreJs, ...all])];
  const packages = [...new Set(imports.map(packageIn))];
  return [
    `Run "npm install ${packages.join(" ")}", and paste these lines at the very start of each entry and each worker:`,
    ...imports.map((specifier) => `    import "${specifier}";`),
    `These imports patch the page's globals. ${describePureWay(ofCoreJs[0])}`
  ];
}

function describePureWay(coreJsEntry?: string): string {
  const forWidgets = "On a page that is not yours,";
  if (!coreJsEntry) return `${forWidgets} test for each feature before you use it instead.`;
  const pure = coreJsEntry.replace("core-js", "core-js-pure");
  return `${forWidgets} take the value from "${pure}" and its like instead, as docs/core-js.md shows.`;
}
