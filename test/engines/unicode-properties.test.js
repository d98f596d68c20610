import { expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { resultsOn } from "../support/beyond-strings.js";
import {
  askingAboutProperties,
  PROPERTY_NAMES,
  propertiesLackedBy
} from "../support/property-probe.js";
import { rewriters } from "../support/rewriters.js";

test("each property matches on Node 8 the code points that it matches on Node 24", () => {
  const source = `const points = [];
    for (let point = 0; point < 0x110000; point += point < 0x20000 ? 1 : 97)
      if (point >> 11 !== 0x1b) points.push(String.fromCodePoint(point));
    const text = points.join("");
    const runsOf = (regexp) => (text.match(regexp) || []).map((run) => run.codePointAt(0) + "+" + run.length).join();
    console.log(JSON.stringify({ ${PROPERTY_NAMES.long.map((name) => `"${name}": runsOf(/\\p{${name}}+/gu)`).join(",\n")} }));`;
  const { code } = rewriters.text(source, { targets: "node 8", sourceType: "script" });
  expect(resultsOn(nodeBinary(8), code)).toEqual(resultsOn(nodeBinary(24), source));
});

test.each([10, 12, 24])("each spelling that Node %i refuses is served for it", (release) => {
  const refused = resultsOn(
    nodeBinary(release),
    `console.log(JSON.stringify(${askingAboutProperties}))`
  );
  expect(refused.length > 0).toBe(release < 24);
  expect(propertiesLackedBy(`node ${release}`)).toEqual(expect.arrayContaining(refused));
});
