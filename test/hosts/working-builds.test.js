import { cpSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { describe, expect, onTestFinished, test } from "vitest";
import { STAGED } from "../../scripts/build/plain-entries.js";
import { DELETE_NATIVES } from "../support/natives.js";
import { enterProject } from "../support/project.js";
import { createRealm, REPO } from "../support/realm.js";
import { withEsbuild, withRollup, withVite } from "./working-builds/hosts.js";
import { PROJECTS } from "./working-builds/projects.js";
import { TEXT_READERS } from "./working-builds/text-readers.js";

const OPTIONS = { targets: "ie 11" };

/** Metro follows no link out of the folders that it watches. */
function copyPackageInto(root) {
  const folder = path.join(root, "node_modules/string-ponyfills");
  rmSync(folder);
  for (const name of ["package.json", "dist", "entries", "guards"])
    cpSync(path.join(STAGED, name), path.join(folder, name), {
      recursive: true,
      dereference: true
    });
  process.env.NODE_PATH = path.join(REPO, "node_modules");
  onTestFinished(() => void delete process.env.NODE_PATH);
}

async function outcomeOf(build, { files, linked }, options, host) {
  const root = enterProject(files, linked);
  if (host === "Metro") copyPackageInto(root);
  await build(root, options);
  const cwd = path.join(root, "out");
  const names = globSync("**/*.js", { cwd }).sort();
  const text = names.map((name) => readFileSync(path.join(cwd, name), "utf8")).join("\n");
  function run(engine) {
    const realm = createRealm(engine);
    const entry = path.join(cwd, "main.js");
    const code = readFileSync(entry, "utf8");
    if (/^(import|export) /m.test(code)) realm.require(entry);
    else realm.evaluate(code);
    return realm.evaluate("result");
  }
  return { names, text, run };
}

describe.each([...PROJECTS, ...TEXT_READERS])("$name", (project) => {
  test.each(Object.entries(project.hosts))("works as it did under %s", async (host, build) => {
    const plain = await outcomeOf(build, project, undefined, host);
    const guarded = await outcomeOf(build, project, { ...OPTIONS, ...project.options }, host);
    const expected = plain.run("");
    expect(expected).toBeTypeOf("string");
    expect(guarded.run("")).toBe(expected);
    expect(guarded.run(DELETE_NATIVES)).toBe(expected);

    const dropped = project.dead?.filter((text) => !plain.text.includes(text));
    if (dropped) expect(dropped).not.toEqual([]);
    expect(dropped?.filter((text) => guarded.text.includes(text)) ?? []).toEqual([]);
    if (project.layout === "same") expect(guarded.names).toEqual(plain.names);
    if (project.layout === "kept")
      expect(guarded.names).toEqual(expect.arrayContaining(plain.names));
    expect(/from ?["']string-ponyfills/.test(guarded.text)).toBe(project.imports ?? false);
  });
});

test.each([
  ["esbuild", withEsbuild({ keepNames: true })],
  ["Vite 7", withVite(7, { esbuild: { keepNames: true } })]
])("a function's text still runs with keepNames under %s", async (_, build) => {
  const files = {
    "src/main.js": "function task(s) { return s.at(-1); } globalThis.result = String(task);"
  };
  const text = (await outcomeOf(build, { files }, OPTIONS)).run("");
  expect(createRealm().evaluate(`(${text})("ab")`)).toBe("b");
});

test("Vite 5 builds with the environments that Vitest sets for later releases", async () => {
  const files = { "src/main.js": 'globalThis.result = "ab".at(-1);' };
  const build = withVite(5, { environments: { ssr: { keepProcessEnv: true } } });
  expect((await outcomeOf(build, { files }, OPTIONS)).run(DELETE_NATIVES)).toBe("b");
});

test("Rollup 2 is told that it is too old", async () => {
  await expect(withRollup(2)(enterProject({ "src/main.js": "" }), OPTIONS)).rejects.toThrow(
    "needs rollup 3.1.0 or newer"
  );
});

test("esbuild warns of what an earlier plugin kept from ours", async () => {
  const root = enterProject({ "src/main.js": "x.at(0)" });
  const early = {
    name: "early",
    setup: (build) => build.onLoad({ filter: /main/ }, () => ({ contents: "x.at(0)" }))
  };
  const { default: plugin } = await import("string-ponyfills/esbuild");
  const { warnings } = await withEsbuild({ plugins: [early, plugin(OPTIONS)] })(root);
  expect(warnings).toMatchObject([
    { text: expect.stringMatching(/src\/main.js.*List string-ponyfills first/) }
  ]);
});

test("esbuild finds the sources of a map in another folder", async () => {
  const map = { version: 3, sources: ["../../types/main.ts"], names: [], mappings: "AAAA" };
  const root = enterProject({
    "src/main.js": "x.at(0)\n//# sourceMappingURL=maps/main.js.map",
    "src/maps/main.js.map": JSON.stringify(map)
  });
  await withEsbuild({ sourcemap: true })(root, OPTIONS);
  expect(JSON.parse(readFileSync(path.join(root, "out/main.js.map"))).sources).toContain(
    "../types/main.ts"
  );
});
