import { expect, test } from "vitest";
import { NODE_VERSIONS, nodeBinary } from "../../scripts/node-binary.js";
import { askingAboutFeatures, wrongRows } from "../support/feature-probe.js";
import { knownDifferences } from "../support/known-differences.js";
import { createProject, outputOf } from "../support/project.js";

test.each(Object.entries(NODE_VERSIONS))("Node %s has what the table says", (release, version) => {
  const code = `console.log(JSON.stringify(${askingAboutFeatures("node")}))`;
  const output = outputOf(nodeBinary(release), ["main.js"], {
    cwd: createProject({ "main.js": code })
  });
  const { asked, ...wrong } = wrongRows(JSON.parse(output), "node", version);
  expect(asked).toBeGreaterThan(200);
  expect(wrong).toEqual(knownDifferences(`Node ${release}`));
});
