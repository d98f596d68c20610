import { describe, expect, test } from "vitest";
import { scriptOf } from "../support/beyond-strings.js";
import { readPrograms } from "../support/programs.js";
import { allImportedGuards, eachRewriter, rewriters } from "../support/rewriters.js";

const SAFARI = { targets: "safari 11" };

describe.each(eachRewriter)("%s", (_, rewrite) => {
  const guardsIn = (source, options = SAFARI) => allImportedGuards(rewrite(source, options).code);

  test("finds the sites that the others find, and none in its own output", () => {
    const source = scriptOf(
      readPrograms("regexps").filter(([name]) => !name.startsWith("lowered"))
    );
    const { code, sites } = rewrite(source, SAFARI);
    expect(sites).toEqual(rewriters.text(source, SAFARI).sites);
    expect(rewrite(code, SAFARI).sites).toEqual([]);
  });

  test.each([
    ["/(?<=a)b/", { targets: "safari 16.4" }],
    ["/(?<=a)b/", { targets: "ie 11, op_mini all" }],
    ["/(?<=a)b/", { targets: undefined, ignoreBrowserslistConfig: true }],
    ["/(?<=a)b/", { ...SAFARI, exclude: ["lookbehind"] }],
    ["/(?<a>b)./s", { targets: "safari 14" }],
    ["/(?<=a)b/d", SAFARI],
    ["/[(?<=]\\(?<=/; new RegExp(a); a.match(b)", SAFARI],
    [
      'log("(?<=a)"); new RegExp("a", "g"); a.match("b"); a.search(b); (function (RegExp) { RegExp(a) })',
      SAFARI
    ],
    ["// string-ponyfills-ignore\n/(?<=a)b/", SAFARI]
  ])("leaves %j under %j", (source, options) => {
    expect(guardsIn(source, options)).toEqual([]);
  });

  test.each([
    ["/(?<=a)b/", { targets: "ie 11, safari 16.3" }],
    ["/./s", SAFARI],
    ['new RegExp(a, "gs")', SAFARI],
    ["new RegExp(a)", { ...SAFARI, include: ["RegExp"] }],
    ["/(?<=a)b/", { targets: "chrome 120", include: ["lookbehind"] }]
  ])("serves %j under %j", (source, options) => {
    expect(guardsIn(source, options)).toEqual(["reg-exp"]);
  });
});

test.each(["babel", "text"])("%s lowers only what the targets lack, and adds no helper", (kind) => {
  for (const helpers of ["import", "inline"]) {
    const { code } = rewriters[kind]("/[\\p{L}--a]/v; /\\p{N}/u; /(?i:a)/;", {
      targets: "safari 16.4",
      helpers
    });
    expect(code).toMatch(/^\/[^/]+\/u;\s\/\\p\{N\}\/u;\s\/\(\?:\[Aa\]\)\/;$/);
  }
});
