import { eachMapping, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transformSync } from "esbuild";
import { createRequire } from "node:module";
import path from "node:path";
import { findSites, StringPonyfillsError, transform } from "string-ponyfills";
import { describe, expect, test } from "vitest";
import { createProject, outputOf } from "../support/project.js";
import { DELETE_NATIVES } from "../support/natives.js";
import { createRealm, REPO } from "../support/realm.js";

const rewrite = (code, options) =>
  transform(code, { filename: "a.js", targets: "ie 11", arrays: false, ...options });
const IMPORT = 'import _at from "string-ponyfills/guards/at";';

test("require gives the same entry", () => {
  const required = createRequire(import.meta.url)("string-ponyfills");
  expect(
    required.transform("x.at(0)", { filename: "a.js", targets: "ie 11", arrays: false })
  ).toEqual(rewrite("x.at(0)"));
});

test.each([
  [
    "\ufeff// é😀\r\nlet a = 'ü'  \r\n\ta /* b */ .at( 0 )\r\n",
    `\ufeff// é😀\r\n${IMPORT}\r\nlet a = 'ü'  \r\n\t_at.ponyfill(a) /* b */ .at( 0 )\r\n`
  ],
  ["\ufeff#!/bin/node\nx.at(0)", `\ufeff#!/bin/node\n${IMPORT}\n_at.ponyfill(x).at(0)`],
  ["'use client'; x.at(0)", `'use client'; \n${IMPORT}\n_at.ponyfill(x).at(0)`],
  ["'use client' // why\nx.at(0)", `'use client' // why\n${IMPORT}\n_at.ponyfill(x).at(0)`],
  ["/*! licence */ '\ud800'.at(0)", `/*! licence */ ${IMPORT}\n_at.ponyfill('\ud800').at(0)`]
])("untouched text stays: %j", (source, expected) => {
  expect(rewrite(source).code).toBe(expected);
});

test.each([
  ["a file with no site", "x.at = 1", {}],
  ["current targets", "x.at(0) ][", { targets: "chrome 120" }],
  [
    "a file that names no lacking method, unparsed",
    "look at this ][ x.includes()",
    { targets: "chrome 80" }
  ],
  ["a declaration file", "export const a = x.at(0);", { filename: "a.d.ts" }]
])("null for %s", (_, source, options) => {
  expect(rewrite(source, options)).toBeNull();
});

test("findSites gives the sites of a file that transform leaves", () => {
  expect(rewrite("x.normalize()")).toBeNull();
  expect(findSites("x.normalize()", { targets: "ie 11" })).toMatchObject([
    { method: "normalize", action: "doubtful", line: 1, column: 3 }
  ]);
});

test("sloppy scripts and a top-level return parse", () => {
  expect(rewrite("with (a) b; 010 + x.at(0); return").code).toMatch(/^var _at = require/);
});

test("a syntax error names file, line and column", () => {
  const attempt = () => rewrite("x.at(0);\r\nlet é = '😀' +;", { filename: "src/a b.js" });
  expect(attempt).toThrow(StringPonyfillsError);
  expect(attempt).toThrow("src/a b.js:2:15: Unexpected token");
});

test("the output has no absolute path, and is the same wherever the project is", () => {
  const [one, other] = [createProject(), createProject()].map((root) =>
    rewrite("x.at(0)", { root, filename: path.join(root, "src/a.js") })
  );
  expect(one).toEqual(other);
  expect(one.map.sources).toEqual(["src/a.js"]);
});

describe("source maps", () => {
  const source = "const é = row?.name.trim(),\r\n  n = '😀'.padStart(width, fill)";

  test("lead each word back to itself", () => {
    const { code, map } = rewrite(source);
    const textAt = (text, line, column) => /^\w*/.exec(text.split("\n")[line - 1].slice(column))[0];
    const words = [];
    eachMapping(new TraceMap(map), (mapping) => {
      const word = textAt(source, mapping.originalLine, mapping.originalColumn);
      if (word) words.push(word);
      if (word) expect(textAt(code, mapping.generatedLine, mapping.generatedColumn)).toBe(word);
    });
    expect(words).toEqual(source.match(/\w+/g));
  });

  test("compose with an incoming one", () => {
    const typed = "type A = 1;\n\nconst a: string =\n    text.repeat(2);";
    const compiled = transformSync(typed, { loader: "ts", sourcemap: true, sourcefile: "a.ts" });
    const { code, map } = rewrite(compiled.code, { inputSourceMap: compiled.map });
    const column = code.split("\n")[1].lastIndexOf("repeat");
    expect(originalPositionFor(new TraceMap(map), { line: 2, column })).toMatchObject({
      source: "a.ts",
      line: 4,
      column: 9
    });
    expect(() => rewrite(compiled.code, { inputSourceMap: "{" })).toThrow("cannot be read");
  });
});

test.runIf(process.platform === "linux")(
  "it works without the address space for raw transfer",
  () => {
    const script = `console.log(require("string-ponyfills").transform("x.at(0)", { targets: "ie 11" }).sites.length)`;
    const command = `ulimit -v 1900000 && "${process.execPath}" -e '${script}'`;
    expect(outputOf("sh", ["-c", command], { cwd: REPO })).toBe("1\n");
  }
);

test.each(["inline", "import"])("with helpers %s, TypeScript keeps its types", (helpers) => {
  const source = `export const f = (text: string, row?: { id: string }) => [
      text.trim().split("").map((letter) => letter.length),
      row?.id.trimEnd().split("").map((letter) => letter.length)
    ];
    // @ts-expect-error
    export const wrong: number = f.name.padStart(2);`;
  const cwd = createProject({ "a.ts": rewrite(source, { filename: "a.ts", helpers }).code });
  const flags = "--strict --noEmit --lib es2022 --module nodenext --skipLibCheck a.ts".split(" ");
  const tsc = path.join(REPO, "node_modules/typescript/bin/tsc");
  expect(outputOf(process.execPath, [tsc, ...flags], { cwd })).toBe("");
});

test.each([
  ["a.jsx", "<a>Next -> {s.trim()} } é></a>"],
  ["a.js", "class A { m(@Inject() s) { s.trim() } }"],
  ["a.ts", "function f(a?: string, s: string) { s.trim() }"]
])("%s is taken where compilers take it: %s", (filename, source) => {
  expect(rewrite(source, { filename }).code).toContain(
    source.replace("s.trim", "_trim.ponyfill(s).trim")
  );
});

test.each(["(x.\n  at as any)(0)", "(x./* first */ at satisfies F)(0)"])("%j is found", (code) => {
  expect(transform(code, { filename: "a.ts", targets: "ie 11" }).sites).toHaveLength(1);
});

test.each(["<!-- hidden\nresult = String(12).at(0);", "result = String(12).at(0);\n--> hidden"])(
  "a script with an HTML comment stays a script: %j",
  (source) => {
    const realm = createRealm(DELETE_NATIVES);
    realm.run(transform(source, { targets: "ie 11" }).code);
    expect(realm.evaluate("result")).toBe("1");
  }
);
