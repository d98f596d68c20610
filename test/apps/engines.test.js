// The ponyfills, the regular expressions and the table of features, on the engines of old browsers.
import { describe, expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { bundle } from "../../scripts/size/bundle.js";
import { nativeResults, resultsOn, scriptOf } from "../support/beyond-strings.js";
import { askingAboutFeatures, wrongRows } from "../support/feature-probe.js";
import { knownDifferences } from "../support/known-differences.js";
import {
  casesOf,
  differences,
  ENGINES_OWN,
  METHODS,
  nativeCallee,
  OUTCOME,
  outcomesSource
} from "../support/ponyfill-cases.js";
import { readPrograms } from "../support/programs.js";
import { createProject } from "../support/project.js";
import { outcomesOf, randomAstralCases } from "../support/random-patterns.js";
import { createRealm } from "../support/realm.js";
import { rewriters } from "../support/rewriters.js";
import { bundlerTargetOf, NO_OLD_BROWSERS, TARGETS, visit } from "./browsers.js";

/** Runs a script, and gives the JSON that it logs. */
async function loggedIn(browser, code) {
  // WebKit's own `structuredClone` refuses errors. These tests are about the ponyfill.
  const setup = `window.global = window; ${browser === "WebKit" && code.includes("DataCloneError") ? "delete self.structuredClone;" : ""}
    console.log = function (text) { document.body.append("Finished" + encodeURIComponent(text)); };`;
  const page = createProject(
    { "index.html": '<!doctype html><body><script src="/main.js"></script>', "main.js": code },
    []
  );
  const { text, errors } = await visit(page, browser, [{ text: "Finished" }], setup);
  expect(text, errors.join("\n")).toContain("Finished");
  return JSON.parse(decodeURIComponent(text.split("Finished")[1]));
}

function builtFor(browser, source) {
  const { code } = rewriters.text(source, {
    targets: TARGETS[browser],
    beyondStrings: true,
    include: ["structuredClone"]
  });
  return bundle(code, { target: bundlerTargetOf(browser) });
}

/** By browser, the programs that use something else which it lacks. */
const BEYOND_ENGINE = {
  // Its own `\p` takes no notice of the `i` flag.
  WebKit: /^properties in a class$/,
  // It has no `AbortController`, and a detached buffer throws nothing there.
  "Chromium 56": /^newer: (.*any.*|timeout|fetch takes it|transfer)$/,
  "Firefox 68": /^$/
};

test.skipIf(NO_OLD_BROWSERS)(
  "this WebKit is as old as Safari 16.0, which has no lookbehind",
  async () => {
    const probe =
      'try { RegExp("(?<=a)"); console.log(true); } catch (error) { console.log(false); }';
    expect(await loggedIn("WebKit", probe)).toBe(false);
  }
);

test.skipIf(NO_OLD_BROWSERS)(
  "on WebKit, AbortSignal.any aborts though a listener stops the event",
  async () => {
    const source = `const source = new AbortController();
    source.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
    const result = AbortSignal.any([source.signal]);
    source.abort();
    setTimeout(() => console.log(result.aborted));`;
    expect(await loggedIn("WebKit", builtFor("WebKit", source))).toBe(true);
  }
);

test.skipIf(NO_OLD_BROWSERS)(
  "on WebKit, astral characters under negated classes give a current engine's results",
  async () => {
    const cases = [
      [String.raw`^\P{Emoji_Presentation}+(?<!\s)$`, "u", "hi 😀"],
      ...randomAstralCases(3000, 1)
    ];
    const source = outcomesOf(cases, "function (a, b) { return new RegExp(a, b); }");
    const logging = source.replace("process.stdout.write", "console.log");
    expect(await loggedIn("WebKit", builtFor("WebKit", logging))).toEqual(
      resultsOn(nodeBinary(24), source)
    );
  }
);

describe.skipIf(NO_OLD_BROWSERS).each(Object.keys(BEYOND_ENGINE))("%s", (browser) => {
  test("the String methods give a current engine's results", async () => {
    const cases = METHODS.map((name) =>
      casesOf(name, 300).filter((values) => !ENGINES_OWN[name]?.test(values))
    );
    const source = `[${METHODS.map((name, index) => outcomesSource(nativeCallee(name), cases[index]))}]`;
    const script = `${OUTCOME}\nconsole.log(JSON.stringify(${source}));`;
    const { code } = rewriters.text(script, {
      targets: TARGETS[browser],
      helpers: "inline",
      normalize: "always"
    });
    const [actual, expected] = [
      await loggedIn(browser, code),
      createRealm(OUTCOME).evaluate(source)
    ];
    expect(cases.flatMap((own, index) => differences(own, actual[index], expected[index]))).toEqual(
      []
    );
  });

  test.each(["beyond-strings", "regexps", "web"])(
    "the programs of %s give the natives' results",
    async (name) => {
      const programs = readPrograms(name).filter(([title]) => !BEYOND_ENGINE[browser].test(title));
      expect(await loggedIn(browser, builtFor(browser, scriptOf(programs)))).toEqual(
        nativeResults(programs)
      );
    }
  );

  test("structuredClone copies geometry, deep values, another frame's values and a set to transfer", async () => {
    const source = `const frame = document.body.appendChild(document.createElement("iframe")).contentWindow;
      const [date, map] = structuredClone([new frame.Date(1), new frame.Map()]);
      let deep = [];
      for (let level = 0; level < 20000; level++) deep = [deep];
      const buffer = new ArrayBuffer(1);
      structuredClone([deep, buffer], { transfer: new Set([buffer]) });
      const [rect, matrix] = typeof DOMMatrix === "function"
        ? structuredClone([new DOMRect(1, 2, 3, 4), new DOMMatrix([1, 2, 3, 4, 5, 6])]) : [{ right: 4 }, { f: 6 }];
      console.log(JSON.stringify([date instanceof Date, map instanceof Map, buffer.byteLength, rect.right, matrix.f]));`;
    expect(await loggedIn(browser, builtFor(browser, source))).toEqual([true, true, 0, 4, 6]);
  });

  test("lacks what the table says that it lacks", async () => {
    const [engine, version] = TARGETS[browser].split(" ");
    const answers = await loggedIn(
      browser,
      `console.log(JSON.stringify(${askingAboutFeatures(engine)}));`
    );
    const { asked, ...wrong } = wrongRows(answers, engine, version);
    expect(asked).toBeGreaterThan(1000);
    expect(wrong).toEqual(knownDifferences(browser));
  });
});
