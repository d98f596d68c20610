// What to do about each kind of problem. test/hosts/advice.test.js follows each piece to the letter.
import type { Problem } from "../audit/problem.js";
import { ES2015 } from "../catalogue/built-ins.js";
import { featureNamed } from "../catalogue/features.js";
import {
  cannotBePolyfilled,
  otherSourceOf,
  packageIn,
  polyfillImportFor
} from "../catalogue/polyfills.js";

const ONE_CLASSIC_SCRIPT =
  "build one classic script, as docs/tvs.md shows, or add @vitejs/plugin-legacy";

/** For the syntax that no bundler lowers. */
const SYNTAX_FIXES: Record<string, string | undefined> = {
  "module-scripts": `those browsers skip the script; ${ONE_CLASSIC_SCRIPT}`,
  "dynamic-import": `no target lowers it; ${ONE_CLASSIC_SCRIPT}. Code that imports a computed URL cannot run there even in one script`,
  "import-meta": `no target lowers it; ${ONE_CLASSIC_SCRIPT}`,
  "import-meta-resolve": "no target lowers it; write new URL(path, import.meta.url).href",
  "top-level-await": "no target lowers it; move the await into an async function",
  "bigint-literals": "no target lowers it; use numbers, or another version of the package"
};

export const INLINE_SCRIPT_FIX =
  "it is in an inline script, which stays as it is; move that code into a module that is bundled";

export const INLINE_POLYFILL_FIX = `${INLINE_SCRIPT_FIX}, or load a polyfill with a <script src> above every inline script`;

export function describeFix(problem: Problem): string {
  const { feature, fix, reason, canBeRewritten, travel } = problem;
  if (travel?.include.length) {
    const items = travel.include.map((item) => JSON.stringify(item)).join(", ");
    return `it may reach a call of RegExp that cannot serve it; set include: [${items}]`;
  }
  if (canBeRewritten)
    return "write it as a literal or a constant argument of RegExp, and build this code with the plugin";
  switch (fix) {
    case "beyondStrings":
      return "set beyondStrings: true";
    case "polyfill":
      return describePolyfill(problem);
    case "regexp":
      return "nothing can add it there; change the pattern, or the package's version";
    case "syntax":
      return SYNTAX_FIXES[feature] ?? describeLowering(feature);
    default:
      return `not guarded, as ${reason}`;
  }
}

function describeLowering(feature: string): string {
  const compile = "have Babel or SWC compile this code too";
  // No bundler writes ES5.
  return featureNamed(feature)?.edition === ES2015
    ? compile
    : `lower the bundler's target, or ${compile}`;
}

function describePolyfill({ feature, isInstalledTooLate }: Problem): string {
  if (isInstalledTooLate)
    return (
      "the build has a polyfill for it, but this code can run first; import the polyfill first in " +
      "this entry or worker, and keep it out of any chunk that holds other code"
    );
  const specifier = polyfillImportFor(feature);
  if (specifier) return `start with import "${specifier}"`;
  const source = otherSourceOf(feature);
  if (source)
    return `set up ${source}, or test for it before the use; then add its name to "exclude"`;
  const verdict = cannotBePolyfilled(feature) ? "no polyfill can add it" : "we know of no polyfill";
  return `${verdict}; test for it before the use, or do without this code on those browsers`;
}

/** The lines that give all the imports as one block. None if no import would help. */
export function describeImports(problems: Problem[]): string[] {
  const needing = problems.filter((one) => one.fix === "polyfill" && !one.isInstalledTooLate);
  const all = [...new Set(needing.flatMap(({ feature }) => polyfillImportFor(feature) ?? []))];
  if (all.length === 0) return [];
  // The web's polyfills use the language's.
  const ofCoreJs = all.filter((one) => packageIn(one) === "core-js").sort();
  const imports = [...new Set([...ofCoreJs, ...all])];
  const packages = [...new Set(imports.map(packageIn))];
  return [
    `Run "npm install ${packages.join(" ")}", and paste these lines at the very start of your entry:`,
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
