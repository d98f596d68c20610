// Other plugins and the user's options stay as they are.
import * as esbuild from "esbuild";
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { DELETE_NATIVES } from "../support/natives.js";
import { enterProject } from "../support/project.js";
import { createRealm } from "../support/realm.js";
import { ours, withEsbuild } from "./working-builds/hosts.js";

const OLD = { targets: "safari 12" };
const FILES = { "src/main.js": 'result = String("theirs").at(-1);' };
const replacing = () => ({
  name: "replacing",
  setup: (build) =>
    build.onLoad({ filter: /main/ }, () => ({ contents: 'result = String("loaded").at(-1);' }))
});

test("the metafile stays for a later plugin that asks for it, and only then", async () => {
  const root = enterProject(FILES);
  const asking = { name: "asking", setup: (build) => void (build.initialOptions.metafile = true) };
  expect((await withEsbuild({ plugins: [asking] })(root, OLD)).metafile).toBeDefined();
  expect((await withEsbuild({ plugins: [replacing()] })(root, OLD)).metafile).toBeUndefined();
});

test.each([true, "inline", false])(
  "a frozen later plugin loads, with the source map %s",
  async (sourcemap) => {
    await withEsbuild({ plugins: [Object.freeze(replacing())], sourcemap })(
      enterProject(FILES),
      OLD
    );
    expect(
      createRealm(DELETE_NATIVES).evaluate(`${readFileSync("out/main.js", "utf8")}\nresult`)
    ).toBe("d");
  }
);

test.each([
  ["alone", []],
  ["before a frozen plugin", [Object.freeze({ name: "frozen", setup() {} })]]
])(
  "with nowhere to write, %s, the bundle is printed and no source is touched",
  async (_, later) => {
    const source = 'result = String("theirs").at(-1); self.later = () => new WeakRef(result);';
    const root = enterProject({ "main.js": source });
    const [printed, warned] = ["log", "warn"].map((name) =>
      vi.spyOn(console, name).mockImplementation(() => {})
    );
    onTestFinished(() => vi.restoreAllMocks());
    const plugins = [...ours("esbuild", { ...OLD, exclude: ["syntax"] }), ...later];
    const options = { absWorkingDir: root, entryPoints: ["main.js"], bundle: true, plugins };
    expect((await esbuild.build(options)).outputFiles).toBeUndefined();

    expect(readFileSync("main.js", "utf8")).toBe(source);
    const [[bundle]] = printed.mock.calls;
    expect(createRealm(DELETE_NATIVES, { self: {} }).evaluate(`${bundle}\nresult`)).toBe("s");
    expect(warned.mock.calls).toEqual([
      [expect.stringMatching(/1 thing.*\n *WeakRef .* in main.js:1/)]
    ]);
  }
);

test("after a build, the options and the other plugins are as they were", async () => {
  const later = replacing();
  const options = {
    absWorkingDir: enterProject(),
    stdin: { contents: "x.at(0); export {};" },
    bundle: true,
    write: false,
    logLevel: "silent",
    plugins: [...ours("esbuild", OLD), later]
  };
  const before = [{ ...options }, { ...later }];
  await esbuild.build(options);
  expect([options, later]).toEqual(before);
});
