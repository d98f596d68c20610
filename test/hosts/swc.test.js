import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import path from "node:path";
import * as swc from "string-ponyfills/swc";
import { expect, test } from "vitest";
import { DELETE_NATIVES } from "../support/natives.js";
import { createProject, writeFiles } from "../support/project.js";
import { createRealm } from "../support/realm.js";
import { APP, RESULT } from "./app.js";

const JSC = { parser: { syntax: "typescript" }, target: "es5" };

test.each(["transform", "transformSync"])(
  "%s compiles the app, which runs without the natives",
  async (name) => {
    const cwd = createProject(APP);
    for (const filename of Object.keys(APP).filter((file) => /\.[jt]s$/.test(file))) {
      const { code } = await swc[name](APP[filename], {
        cwd,
        filename,
        jsc: JSC,
        module: { type: "commonjs" }
      });
      writeFiles(cwd, { [filename]: code });
    }
    const realm = createRealm(DELETE_NATIVES);
    realm.require(path.join(cwd, "src/main.js"));
    expect(realm.evaluate("result")).toBe(RESULT);
  }
);

test("comments stay, and the map leads to the source", () => {
  const source = "/** Kept. */\nexport const a: string =\n    text.repeat(2);";
  const { code, map } = swc.transformSync(
    source,
    { filename: "a.ts", jsc: JSC, sourceMaps: true },
    { targets: "ie 11" }
  );
  expect(code).toContain("Kept.");
  const lines = code.split("\n");
  const line = lines.findIndex((text) => text.includes(".repeat("));
  const place = originalPositionFor(new TraceMap(map), {
    line: line + 1,
    column: lines[line].indexOf("repeat(2)")
  });
  expect(place).toMatchObject({ source: "a.ts", line: 3, column: 9 });
});

test.each([
  ["a.tsx", { syntax: "typescript" }, "const h = () => 0; <a>{1}</a>;"],
  ["a.ts", { syntax: "typescript", tsx: true }, "const same = <T>(x: T) => x;"],
  ["a.js", { syntax: "typescript" }, "let a: string;"]
])("%s is read as SWC reads it under %j", (filename, parser, start) => {
  const source = `${start} exports.last = String(12).at(-1);`;
  const jsc = { parser, transform: { react: { pragma: "h" } } };
  const { code } = swc.transformSync(source, { filename, jsc }, { targets: "ie 11" });
  expect(createRealm(DELETE_NATIVES).run(code).last).toBe("2");
});

test.each([{ isModule: "unknown" }, { isModule: false }])(
  "a script stays one under %j",
  (options) => {
    const { code } = swc.transformSync("last = String(12).at(-1)", options, { targets: "ie 11" });
    expect(createRealm(DELETE_NATIVES).evaluate(code)).toBe("2");
  }
);
