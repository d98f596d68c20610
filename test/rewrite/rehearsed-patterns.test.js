// In a rehearsal, an imitation and the engine's own pattern can be compared in one process.
import { expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { resultsOn } from "../support/beyond-strings.js";
import { randomAstralCases, randomCases } from "../support/random-patterns.js";
import { rewriters } from "../support/rewriters.js";

const OPTIONS = {
  targets: "node 6",
  sourceType: "script",
  rehearse: true,
  include: ["RegExp", "\\p{L}", "\\p{Emoji_Presentation}"]
};

const comparing = (cases) => `const Native = /a/["con" + "structor"];
  let imitations = 0, matches = 0;
  function outcomeOf(make, text) {
    let re;
    try { re = make(); } catch (error) { return error.name; }
    if (re.exec !== Native.prototype.exec) imitations++;
    const match = re.exec(text);
    if (match) matches++;
    return JSON.stringify([match, match && [match.index, match.groups], re.lastIndex, text.replace(re, "<$1>"), text.split(re)]);
  }
  const differing = JSON.parse(decodeURIComponent("${encodeURIComponent(JSON.stringify(cases))}")).filter(([source, flags, text]) =>
    outcomeOf(() => new RegExp(source, flags), text) !== outcomeOf(() => Reflect.construct(Native, [source, flags]), text));
  console.log(JSON.stringify({ imitations, matches, differing: differing.slice(0, 10) }));`;

test.each([
  ["patterns", randomCases(4000, 2)],
  ["astral characters under negated classes", randomAstralCases(4000, 1)]
])("random %s give what the engine gives", (_, cases) => {
  const { code } = rewriters.text(comparing(cases), OPTIONS);
  const { imitations, matches, differing } = resultsOn(nodeBinary(24), code);
  expect(differing).toEqual([]);
  expect(imitations).toBeGreaterThan(cases.length / 2);
  expect(imitations).toBeLessThanOrEqual(cases.length);
  expect(matches).toBeGreaterThan(cases.length / 10);
});
