import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transformSync } from "esbuild";
import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync
} from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { DELETE_NATIVES } from "../support/natives.js";
import { createProject, outputOf, run } from "../support/project.js";
import { createRealm, REPO } from "../support/realm.js";

const MAIN = path.join(REPO, "entries/cli.cjs");
const cli = (cwd, ...args) =>
  run(process.execPath, [MAIN, ...args], { cwd, env: { PATH: process.env.PATH, CI: "true" } });
const project = (files) =>
  createProject({ ".browserslistrc": "ie 11", "old.cjs": DELETE_NATIVES, ...files });
const runOld = (cwd, file) =>
  outputOf(
    process.execPath,
    ["-e", `const { stdout } = process; require("./old.cjs"); stdout.write(require("./${file}"))`],
    { cwd }
  );

test("--help and --version", () => {
  expect(cli(REPO, "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("rewrite")
  });
  expect(cli(REPO, "--version").stdout).toBe(
    `${JSON.parse(readFileSync("package.json")).version}\n`
  );
});

test.each([
  [[], "Usage"],
  [["chek"], "Did you mean check?"],
  [["check"], "missing required argument"],
  [["check", "nowhere"], "no such file or folder"],
  [["check", "a.js", "--include", "padstart"], 'Did you mean "padStart"?'],
  [["check", "a.js", "--extension", "shout"], "fulltrim=./fulltrim.js"],
  [["targets", "netscape 4"], '"netscape 4"'],
  [["rewrite", "a.js"], "--out-dir"],
  [["rewrite", "a.js", "--out-dir", "a.js"], "Name a folder"]
])("%j is refused without a stack trace", (args, message) => {
  const { status, stderr } = cli(project({ "a.js": "" }), ...args);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe("targets", () => {
  test("shows who lacks what, what dropping a browser saves, and who has no data", () => {
    const { stdout, status } = cli(REPO, "targets", "safari 10, chrome 80");
    expect(status).toBe(0);
    expect(stdout).toMatch(/^padStart +\d+ {2}defective: safari 10$/m);
    expect(stdout).toMatch(/^at +\d+ {2}absent: chrome 80, safari 10$/m);
    expect(stdout).toMatch(/^safari 10 +[\d,]+ {2}matchAll, padEnd/m);
    expect(stdout).not.toContain("\x1b");
    expect(cli(REPO, "targets", "op_mini all").stdout).toContain("no data for op_mini all");
  });

  test("--json, from the config", () => {
    const summary = JSON.parse(
      cli(project({ ".browserslistrc": "chrome 90, chrome 120" }), "targets", "--json").stdout
    );
    expect(summary.methods.map(({ method }) => method)).toEqual([
      "at",
      "isWellFormed",
      "toWellFormed"
    ]);
    expect(summary.savings).toMatchObject([{ drop: ["chrome 90"], bytes: summary.totalBytes }]);
  });
});

describe("check", () => {
  const files = {
    "src/a b.js": "// One.\nid.padStart(8);\nv.normalize();\n",
    "src/CLEAN.TS": "const a: 1 = 1"
  };

  test("lists findings with a frame, and doubtful sites apart", () => {
    const { stdout, status } = cli(project(files), "check", "src");
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^src\/a b.js:2:4 padStart needs a guard for ie 11\n.*\n> 2 \| id.padStart\(8\);\n +\| {4}\^{8}\n/
    );
    expect(stdout).toMatch(/Doubtful.*\n\nsrc\/a b.js:3:3 normalize/);
    expect(stdout).not.toContain("\x1b");
  });

  test("is clean for current targets, for doubts alone, and after a rewrite", () => {
    const cwd = project(files);
    expect(cli(cwd, "check", "src/**/*.js", "--targets", "chrome 120").status).toBe(0);
    cli(cwd, "rewrite", "src", "--out-dir", "out");
    const { stdout, status } = cli(cwd, "check", "out", "--json");
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      files: 2,
      findings: [],
      doubtful: [{ method: "normalize" }]
    });
  });

  test("shows a window of a minified line", () => {
    const { stdout } = cli(
      project({ "a.js": `${"a();".repeat(9000)}x.at(0);${"a();".repeat(9000)}` }),
      "check",
      "a.js"
    );
    expect(stdout).toContain("a.js:1:36003 at");
    expect(stdout.length).toBeLessThan(500);
  });
});

test.each([["check"], ["rewrite", "--out-dir", "out"]])(
  "%s reports a bad file and does the rest",
  (...args) => {
    const cwd = project({ "src/a.js": "x.at(0) +", "src/z.js": "x.at(0)" });
    symlinkSync("gone", path.join(cwd, "src/b.js"));
    const { stdout, stderr, status } = cli(cwd, ...args, "src", "--json");
    expect(status).toBe(2);
    expect(stderr).toMatch(/src\/a.js:1:10: [^]*src\/b.js: /);
    const { errors, files, findings = files } = JSON.parse(stdout);
    expect(errors.map(({ file }) => file)).toEqual(["src/a.js", "src/b.js"]);
    expect(findings.map(({ file }) => file)).toEqual(["src/z.js"]);
  }
);

const utf32 = (text) =>
  Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16 without a mark", (text) => Buffer.from(text, "utf16le")],
  ["UTF-32", (text) => utf32(`\ufeff${text}`)],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))]
])("a file in %s gives the clean file's result, and stays as it was saved", (_, save) => {
  const text = "'é'.at(0);\n// ü\n'ß'.trim();\n";
  const [clean, saved] = [text, save(text)].map((content) => project({ "src/a.js": content }));
  expect(cli(saved, "check", "src").stdout).toBe(cli(clean, "check", "src").stdout);
  const [cleanOutput, savedOutput] = [clean, saved].map((cwd) => {
    cli(cwd, "rewrite", "src", "--out-dir", "out");
    return readFileSync(path.join(cwd, "out/a.js"));
  });
  expect(String(cleanOutput)).toContain("withTrim.ponyfill('ß')");
  expect(savedOutput).toEqual(save(String(cleanOutput)));
});

describe("rewrite", () => {
  test("writes a whole tree that runs without the natives", () => {
    const cwd = project({
      "lib/main.js":
        'module.exports = require("./deep/data.json").id.padStart(3, "0").shout().twice();',
      "lib/deep/data.json": '{ "id": "a" }',
      "lib/shout.js": "module.exports = (text) => text.toUpperCase();",
      "twice.js": "module.exports = (text) => text.repeat ? 0 : text + text;"
    });
    chmodSync(path.join(cwd, "lib/main.js"), 0o755);
    const extensions = ["--extension", "shout=./lib/shout.js", "--extension", "twice=./twice.js"];
    expect(cli(cwd, "rewrite", "lib", "--out-dir", "out/old", ...extensions).status).toBe(0);
    expect(runOld(cwd, "out/old/main.js")).toBe("00A00A");
    expect(readFileSync(path.join(cwd, "out/old/main.js"), "utf8")).toContain(
      'require("./shout.js")'
    );
    expect(statSync(path.join(cwd, "out/old/main.js")).mode & 0o100).toBe(0o100);
    expect(readdirSync(path.join(cwd, "out/old")).sort()).toEqual(["deep", "main.js", "shout.js"]);
  });

  test("never overwrites its input unasked, even through a link", () => {
    const source = "module.exports = 'ab'.at(1)";
    const cwd = project({ "lib/a.js": source });
    symlinkSync("lib", path.join(cwd, "link"));
    for (const folder of ["lib", "link"]) {
      expect(cli(cwd, "rewrite", "lib", "--out-dir", folder)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("--overwrite")
      });
    }
    expect(readFileSync(path.join(cwd, "lib/a.js"), "utf8")).toBe(source);
    expect(
      cli(cwd, "rewrite", "lib", "--out-dir", "lib", "--overwrite", "--helpers", "inline").status
    ).toBe(0);
    expect(runOld(cwd, "lib/a.js")).toBe("b");
  });

  test.each([
    ["a classic script", { "a.js": "x.at(0)" }, false],
    ["a bundle's chunk", { "a.js": 'import { x } from "./b.js"; x.at(0)' }, false],
    ["a page's module", { "a.js": 'import x from "mapped"; x.at(0)', "a.html": "" }, false],
    ["a module that imports a package", { "a.js": 'import x from "dependency"; x.at(0)' }, true],
    ["CommonJS", { "a.js": "exports.a = x.at(0)" }, true]
  ])("gives %s an import only if that can load", (_, files, imports) => {
    const cwd = project(files);
    cli(cwd, "rewrite", ".", "--out-dir", "out");
    const code = readFileSync(path.join(cwd, "out/a.js"), "utf8");
    expect([code.includes("guards/at"), code.includes("withAt:")]).toEqual([imports, !imports]);
  });

  test("in place, keeps links and modes", () => {
    const cwd = project({
      "real/a.js": "module.exports = 'ab'.at(1)",
      "real/b.js": "",
      "lib/c": ""
    });
    const inProject = (name) => path.join(cwd, name);
    chmodSync(inProject("real/a.js"), 0o775);
    for (const name of ["a.js", "b.js"]) symlinkSync(`../real/${name}`, inProject(`lib/${name}`));
    expect(cli(cwd, "rewrite", "lib", "--out-dir", "lib", "--overwrite").status).toBe(0);
    expect(readlinkSync(inProject("lib/a.js"))).toBe("../real/a.js");
    expect(readlinkSync(inProject("lib/b.js"))).toBe("../real/b.js");
    expect(statSync(inProject("real/a.js")).mode & 0o777).toBe(0o775);
    expect(runOld(cwd, "real/a.js")).toBe("b");
  });

  test.each([
    ["shift-jis", "\x94\x5c", "能"],
    ["gbk", "\xd5\x5c", "誠"],
    ["big5", "\xb3\x5c", "許"]
  ])("changes no byte of %s whose second byte is a backslash", (encoding, bytes, character) => {
    const source = `var a = "${bytes}"; module.exports = a.padStart(2);`;
    const cwd = project({ "lib/a.js": Buffer.from(source, "latin1") });
    expect(cli(cwd, "rewrite", "lib", "--out-dir", "out").status).toBe(0);
    const output = new TextDecoder(encoding).decode(readFileSync(path.join(cwd, "out/a.js")));
    expect(createRealm(DELETE_NATIVES).run(output)).toBe(` ${character}`);
  });

  test.each(["//host/a.map", "100%.map"])("passes over the map %s", (url) => {
    const cwd = project({
      "lib/a.js": `module.exports = "ab".at(1);\n//# sourceMappingURL=${url}`
    });
    cli(cwd, "rewrite", "lib", "--out-dir", "out");
    expect(runOld(cwd, "out/a.js")).toBe("b");
  });

  test("does not take its own output as input", () => {
    const cwd = project({ "lib/a.js": "x.at(0)" });
    for (let round = 0; round < 2; round++)
      expect(cli(cwd, "rewrite", "lib", "--out-dir", "lib/out").status).toBe(0);
    expect(existsSync(path.join(cwd, "lib/out/out"))).toBe(false);
  });

  test("leaves nothing behind when it cannot write", () => {
    const cwd = project({ "lib/a.js": "x.at(0)", "out/a.js/taken": "" });
    expect(cli(cwd, "rewrite", "lib", "--out-dir", "out").status).toBe(2);
    expect(readdirSync(path.join(cwd, "out"))).toEqual(["a.js"]);
  });

  test.each(["external", "inline", "none"])("keeps a source map that is %s", (kind) => {
    const sourcemap = kind === "inline" ? "inline" : "external";
    const { code, map } = transformSync("type A = 1;\n\nconst a: A =\n    x.at(0);", {
      loader: "ts",
      sourcemap,
      sourcefile: "../src/a.ts"
    });
    const files =
      kind === "external"
        ? { "lib/a.js": `${code}//# sourceMappingURL=a.js.map\n`, "lib/a.js.map": map }
        : { "lib/a.js": code };
    const cwd = project(files);
    cli(cwd, "rewrite", "lib", "--out-dir", "out/old", "--source-maps");

    const output = readFileSync(path.join(cwd, "out/old/a.js"), "utf8");
    const [[, url], ...others] = output.matchAll(/sourceMappingURL=(.*)/g);
    expect(others).toEqual([]);
    const json =
      kind === "inline"
        ? atob(url.split(",")[1])
        : readFileSync(path.join(cwd, "out/old", url), "utf8");
    const place = originalPositionFor(new TraceMap(json), {
      line: 2,
      column: output.split("\n")[1].indexOf("at(0)")
    });
    expect(place).toMatchObject(
      kind === "none"
        ? { source: "../../lib/a.js", line: 1, column: 12 }
        : { source: "../../src/a.ts", line: 4, column: 6 }
    );
  });
});

describe("the targets in use", () => {
  const workspace = {
    ".browserslistrc": "chrome 130",
    "apps/tv/.browserslistrc": "chrome 38",
    "apps/tv/a.js": "x.padStart(2)",
    "apps/web/a.js": "x.padStart(2)",
    "node_modules/old/package.json": '{ "browserslist": "ie 11" }',
    "node_modules/old/a.js": "x.padStart(2)"
  };

  test("include a nearer config, but never a dependency's", () => {
    const report = JSON.parse(
      cli(project(workspace), "check", "apps", "node_modules/old", "--json").stdout
    );
    expect(report.findings).toMatchObject([{ file: "apps/tv/a.js", browsers: ["chrome 38"] }]);
    expect(report.targets).toEqual([
      { from: ".browserslistrc", query: "chrome 130" },
      { from: "apps/tv/.browserslistrc", query: "chrome 38" }
    ]);
  });

  test.each([["targets"], ["check", "apps/web"], ["rewrite", "apps/web", "--out-dir", "out"]])(
    "are named by %s, with where they came from",
    (...args) => {
      expect(cli(project(workspace), ...args).stdout).toContain(
        "chrome 130 (from .browserslistrc)"
      );
      const { stdout } = cli(createProject({ "apps/web/a.js": "" }), ...args);
      expect(stdout).toContain("defaults (from browserslist, as no targets are stated)");
      expect(stdout).toMatch(/bytes, are there only for .*op_mini all/);
    }
  );
});

describe("check reads", () => {
  const files = {
    "app/index.html": `<script type="application/json">{ "a.at(": 1 }</script>
<!-- <script>x.repeat(1)</script> -->
<p onclick="x.trim()"></p><script>x.at(0)</script>`,
    "app/A.vue":
      '<template><textarea /> {{ x.trim() }}</template>\n<script setup lang="ts">\n(x as string).padEnd(1)</script>',
    "app/B.svelte": "<script module>x.padStart(1)</script>\n<p>{a < b}</p>",
    "app/C.astro": "---\nconst a: string = x.trimEnd();\n---\n<script>x.trimStart()</script>",
    "app/command": "#!/usr/bin/env node\nx.repeat(2)",
    "app/shell": "#!/bin/sh\necho x.at(0) )",
    "app/page.mdx": "{x.at(0)}",
    "app/style.css": ""
  };

  test("the scripts of pages, components and commands, and names what it did not", () => {
    const { stdout, status } = cli(project(files), "check", "app", "--json");
    const { findings, unread } = JSON.parse(stdout);
    expect(status).toBe(1);
    expect(findings.map(({ file, line, column }) => `${file}:${line}:${column}`)).toEqual([
      ...["app/A.vue:3:15", "app/B.svelte:1:18", "app/C.astro:2:21", "app/C.astro:4:11"],
      ...["app/command:2:3", "app/index.html:3:37"]
    ]);
    expect(unread.map(({ file }) => file).sort()).toEqual(
      ["A.vue", "B.svelte", "index.html", "page.mdx", "shell"].map((name) => `app/${name}`)
    );
  });

  test.each([
    ["an identity function", "function withAt(x) { return x } withAt(s).at(0)", "findings"],
    [
      "another method's guard",
      'import g from "string-ponyfills/guards/trim"; g(s).at(0)',
      "findings"
    ],
    ["a temporary that may hold more", "var t = g.ponyfill(s); t = f(); t.trim()", "doubtful"]
  ])("%s as no guard", (_, code, list) => {
    const report = JSON.parse(cli(project({ "a.js": code }), "check", "a.js", "--json").stdout);
    expect(report).toMatchObject({ findings: [], doubtful: [], [list]: [{ line: 1 }] });
  });
});

test("--format github prints annotations, in which a file's name stays text", () => {
  const cwd = project({ "src/a,b:%\n::error::c.js": "x.at(0); v.normalize()" });
  const { stdout, status } = cli(cwd, "check", "src", "--format", "github");
  const file = "src/a%2Cb%3A%25%0A%3A%3Aerror%3A%3Ac.js";
  expect(status).toBe(1);
  expect(stdout.split("\n").filter((line) => line.includes("::"))).toEqual([
    `::error file=${file},line=1,col=3::at needs a guard for ie 11`,
    expect.stringContaining(`::warning file=${file},line=1,col=12::normalize may need`)
  ]);
});
