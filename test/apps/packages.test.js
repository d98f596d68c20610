import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import stringPonyfills from "string-ponyfills/vite";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { createProject } from "../support/project.js";
import { visit } from "./browsers.js";
import { buildApp } from "./build.js";

async function resultsWith(plugins) {
  const cwd = createProject({}, []);
  await buildApp("packages", cwd, { plugins });
  const named = globSync("**/*.{js,html}", { cwd }).flatMap((file) =>
    Array.from(
      readFileSync(path.join(cwd, file), "utf8").matchAll(
        /["'`](?:\.|\/?assets)\/([\w.-]+-[\w-]{8}\.js)["'`]/g
      ),
      ([, name]) => name
    )
  );
  expect(named.length).toBeGreaterThan(12);
  expect(named.filter((name) => !existsSync(path.join(cwd, "assets", name)))).toEqual([]);
  const { failed, errors, text } = await visit(cwd, "Chromium", [{ text: "Finished" }]);
  expect([...failed, ...errors]).toEqual([]);
  return JSON.parse(/\{.*\}/.exec(text)[0]);
}

test("real packages, some with workers, give what they give without the plugin", async () => {
  const expected = await resultsWith([]);
  expect(JSON.stringify(expected)).not.toContain("failed");
  for (const targets of ["safari 12", "ie 11"])
    expect(await resultsWith(stringPonyfills({ targets, beyondStrings: true }))).toEqual(expected);
});
