// Each folder is the minified output of one small app, for IE 11, from the release and the bundler that
// it is named after. Those releases gave their guards no marks.
import { cpSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { check, CLEAN, cli } from "../support/check.js";
import { createProject, writeFiles } from "../support/project.js";

const BUILDS = path.join(import.meta.dirname, "fixtures/released-builds");

function projectWith(build) {
  const root = createProject({ ".browserslistrc": "ie 11" });
  cpSync(path.join(BUILDS, build), path.join(root, "out"), { recursive: true });
  return root;
}

test.each(readdirSync(BUILDS))("%s passes check", async (build) => {
  expect(await check(projectWith(build))).toEqual(CLEAN);
});

test.each(readdirSync(BUILDS))("%s passes check beside a script with marks", async (build) => {
  const root = projectWith(build);
  writeFiles(root, { "src/new.js": "self.name.padEnd(2);" });
  expect(cli(root, "rewrite", "src", "--out-dir", "out", "--helpers", "inline").status).toBe(0);
  expect(await check(root)).toEqual(CLEAN);
});

test.each([
  ["a receiver that nothing wraps", "self.name.padStart(2);", "padStart"],
  ["a method that the build has no ponyfill for", "wrap(self.name).padEnd(2);", "padEnd"]
])("in such a build, %s is a finding", async (_, code, method) => {
  const root = projectWith("5dc2608-vite");
  writeFiles(root, { "out/plain.js": code });
  expect(await check(root)).toMatchObject({ ...CLEAN, status: 1, findings: [{ method }] });
});

test("an import from a chunk that is missing may be such a guard", async () => {
  const root = createProject({
    ".browserslistrc": "ie 11",
    "out/main.js": 'import { a } from "./gone.js"; a(text).at(0);'
  });
  const doubtful = [{ method: "at", reason: expect.stringContaining("chunk") }];
  expect(await check(root)).toMatchObject({ ...CLEAN, doubtful });
});
