import { readFileSync } from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { DELETE_ARRAY_NATIVES, DELETE_NATIVES } from "../support/natives.js";
import { createProject, outputOf, writeFiles } from "../support/project.js";
import { createRealm, REPO, toCommonJs } from "../support/realm.js";
import { allImportedGuards, eachRewriter, importedGuards } from "../support/rewriters.js";

describe.each(eachRewriter)("%s", (kind, rewrite) => {
  test.each([
    [{ target: "ie 11" }, 'Unknown option "target". Did you mean "targets"?'],
    [{ include: ["padstart"] }, 'Unknown method "padstart". Did you mean "padStart"?'],
    [{ exclude: [/node_modules/] }, 'to choose files, use "files"'],
    [{ include: ["at"], exclude: ["at"] }, "both include and exclude"],
    [{ include: ["flag-d"] }, 'Where a target lacks it, "string-ponyfills check" says what to do.'],
    [{ targets: "netscape 4" }, 'query "netscape 4"'],
    [{ targets: "ie 11 and chrome 80" }, "match no browser"],
    [{ targets: { chrom: 80 } }, 'Did you mean "chrome"?'],
    [{ targets: { chrome: "new" } }, 'Invalid version "new"'],
    [{ targets: undefined, configPath: "nowhere" }, "does not exist"],
    [{ helpers: "require" }, 'must be "auto" or "import" or "inline"'],
    [{ extensions: { "a b": "x" } }, "is not a valid name for a method"],
    [{ extensions: { slice: "x" } }, "built-in"],
    [{ absoluteImports: "/" }, "cannot be resolved"]
  ])("refuses %j", (options, message) => {
    expect(() => rewrite("x.at(0)", options)).toThrow(message);
  });

  describe("the browserslist config", () => {
    const guardsIn = (root, options) =>
      importedGuards(
        rewrite("x.at(0); x.trimEnd();", { targets: undefined, root, ...options }).code
      );

    test("applies by section, and to dependencies that have their own", () => {
      const root = createProject({
        ".browserslistrc": "chrome 80\n[legacy]\nie 11\n[modern]\nchrome 120\n",
        "node_modules/dep/package.json": '{ "browserslist": ["chrome 120"] }',
        "other/.browserslistrc": "safari 11"
      });
      expect(guardsIn(root)).toEqual(["at"]);
      expect(guardsIn(root, { browserslistEnv: "legacy" })).toEqual(["at", "trim-end"]);
      expect(guardsIn(root, { browserslistEnv: "modern" })).toEqual([]);
      expect(guardsIn(root, { filename: "node_modules/dep/index.js" })).toEqual(["at"]);
      expect(guardsIn(root, { configPath: "other" })).toEqual(["at", "trim-end"]);
      expect(guardsIn(root, { browserslistEnv: "modern", ignoreBrowserslistConfig: true })).toEqual(
        ["at", "trim-end"]
      );
    });

    test.each([
      [".browserslistrc", Buffer.from("\ufeffchrome 80\r\n", "utf16le")],
      [".browserslistrc", "# Old Mac.\rchrome 120\rchrome 80\r"],
      ["package.json", Buffer.from('\ufeff{ "browserslist": ["chrome 80"] }', "utf16le")]
    ])("is read from %s however it was saved (%#)", (name, content) => {
      // Babel's own reader would refuse these, so the config is not at Babel's root.
      const root = createProject({ [`config/${name}`]: content });
      expect(guardsIn(root, { configPath: "config" })).toEqual(["at"]);
    });

    test("is followed as it appears and changes, Opera Mini too", () => {
      const root = createProject();
      expect(guardsIn(root)).toEqual(["at", "trim-end"]);
      for (const [query, slugs] of [
        ["chrome 120", []],
        ["chrome 120, op_mini all", ["at", "trim-end"]],
        ["chrome 80", ["at"]]
      ]) {
        writeFiles(root, { ".browserslistrc": query });
        expect(guardsIn(root)).toEqual(slugs);
      }
    });
  });

  test("files narrows what is rewritten", () => {
    const files = { include: ["src/**", /\/keep\//g], exclude: "**/*.test.js" };
    const isRewritten = (filename) => rewrite("x.at(0)", { filename, files }).sites.length > 0;
    const names = [
      "src/a.js",
      "node_modules/keep/a.js",
      "node_modules/keep/b.js",
      "src/a.test.js",
      "lib/a.js"
    ];
    expect(names.map(isRewritten)).toEqual([true, true, true, false, false]);
  });

  test.each([
    ["src", [true, true]],
    ["./src/", [true, true]],
    ["!src/a.js", [false, true]],
    [
      ["src/**", "!src/a.js"],
      [false, true]
    ],
    ["src\\**\\b.js", [false, true]],
    ["src/[id]/*.js", [false, true]],
    ["<root>/src/*.js", [true, false]]
  ])("files takes %j", (patterns, expected) => {
    const names = ["src/a.js", "src/[id]/b.js"];
    const root = path.join(
      createProject(Object.fromEntries(names.map((name) => [`a (1)/${name}`, ""]))),
      "a (1)"
    );
    const include = [patterns].flat().map((pattern) => pattern.replace("<root>", root));
    const isRewritten = (filename) =>
      rewrite("x.at(0)", { root, filename, files: { include } }).sites.length > 0;
    expect(names.map(isRewritten)).toEqual(expected);
  });

  // Wasm prints past the console.
  test.skipIf(kind === "swc")("files warns of a folder that is not there", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    rewrite("x.at(0)", { root: createProject(), files: { include: "scr/**" } });
    expect(warn.mock.calls).toEqual([[expect.stringContaining("scr does not exist")]]);
    warn.mockRestore();
  });

  test.each(["main.mjs", "main.cjs"])(
    "absoluteImports lets %s run where the package is not installed",
    (filename) => {
      const { code } = rewrite('console.log("7".padStart(3, "0"))', {
        filename,
        absoluteImports: true
      });
      expect(code).toContain(REPO);
      expect(
        outputOf(process.execPath, [filename], { cwd: createProject({ [filename]: code }, []) })
      ).toBe("007\n");
    }
  );

  test.each(["main.mjs", "main.cjs"])("%s loads its guards in Node", (filename) => {
    const { code } = rewrite('console.log("7".padStart(3, "0"))', { filename });
    const cwd = createProject({ [filename]: code, "old.cjs": "delete String.prototype.padStart" });
    expect(outputOf(process.execPath, ["-r", "./old.cjs", filename], { cwd })).toBe("007\n");
  });

  test("with arrays off, no array code is shipped", () => {
    expect(allImportedGuards(rewrite("x.at(0); [].includes(1)", { arrays: false }).code)).toEqual([
      "at"
    ]);
  });

  test.each([undefined, "auto", true])("arrays: %s serves every array", (arrays) => {
    const source = 'module.exports = (path) => [path.split("/").at(-1), [..."cd"].at(0)].join()';
    const { code, sites } = rewrite(source, { arrays, targets: "safari 15.2-15.3" });
    expect(sites.map(({ action }) => action)).toEqual(["guarded", "guarded"]);
    expect(createRealm(DELETE_NATIVES + DELETE_ARRAY_NATIVES).run(code)("a/b")).toBe("b,c");
  });

  test("arrays: false serves strings alone, and reports an evident array", () => {
    const { code, sites } = rewrite("x.at(0); [].at(0)", { arrays: false });
    expect(allImportedGuards(code)).toEqual(["at"]);
    expect(sites[1]).toMatchObject({
      action: "doubtful",
      reason: expect.stringContaining("arrays")
    });
  });

  test("a forced name casts no doubt on arrays that have the method", () => {
    const options = { targets: "chrome 120", include: ["at"], arrays: false };
    expect(rewrite("x.at(0); [].at(0)", options).sites).toMatchObject([
      { action: "guarded", browsers: [] }
    ]);
  });

  test("arrays serves what only arrays lack", () => {
    const { code } = rewrite("module.exports = (x) => x.includes(1)", {
      arrays: true,
      targets: "firefox 42"
    });
    expect(allImportedGuards(code)).toEqual(["array-includes"]);
    const realm = createRealm(DELETE_ARRAY_NATIVES);
    expect(realm.run(code)(realm.evaluate("new Float32Array([1])"))).toBe(true);
  });

  describe("inline helpers", () => {
    const inline = (source, options) => rewrite(source, { helpers: "inline", ...options }).code;

    test("let classic scripts with different helpers share a page", () => {
      const page = vm.createContext();
      vm.runInContext(DELETE_NATIVES, page);
      vm.runInContext(
        inline("function a(s) { return s.padStart(2) }", { sourceType: "script" }),
        page
      );
      vm.runInContext(inline("function b(s) { return s.at(0) }", { sourceType: "script" }), page);
      expect(vm.runInContext("a('x') + b('y')", page)).toBe(" xy");
    });

    test("share no temporary with another classic script", () => {
      const page = createRealm(`${DELETE_NATIVES} let _chain = "own"; var row = { id: "ab" };`);
      page.evaluate(inline("var last = row?.id.at(-1);", { sourceType: "script" }));
      expect(page.evaluate("last + _chain")).toBe("bown");
    });

    test("work in a file that declares undefined", () => {
      const code = inline("var undefined = 5; module.exports = 'ab'.at(9)");
      expect(createRealm(DELETE_NATIVES).run(code)).toBeUndefined();
    });

    test("carry each piece once", () => {
      const code = inline("x.padStart(1); y.padStart(2); x.padEnd(3);");
      expect(code.match(/Invalid length/g)).toHaveLength(1);
      expect(code).not.toMatch(/\bimport\b|\brequire\b|Invalid count/);
    });

    test("work in a file that takes the names of built-ins", () => {
      const code = inline(
        "const String = 0, Math = 0, Symbol = 0; module.exports = 'ab'.startsWith('b', 1)"
      );
      expect(createRealm(DELETE_NATIVES).run(code)).toBe(true);
    });

    test.each([
      ["has its own require", "function require() {} exports.first = 'ab'.at(0);"],
      [
        "is hoisted by Vitest",
        "const vi = { hoisted: (f) => f() }; exports.first = vi.hoisted(() => 'ab'.at(0));"
      ]
    ])("stand in where a file %s", (_, source) => {
      const { code } = rewrite(source);
      expect(importedGuards(code)).toEqual([]);
      expect(createRealm(DELETE_NATIVES).run(`return (function () {${code}})()`).first).toBe("a");
    });
  });

  describe("extensions", () => {
    const extensions = { shout: "./lib/shout.js", twice: "./lib/twice.cjs" };
    const library = {
      "lib/shout.js":
        "export default (text, mark = '!') => text.toUpperCase() + mark + typeof text;",
      "lib/twice.cjs": "module.exports = (text) => text + text;"
    };
    const body = `((id) => {
      const { twice, length } = String.prototype;
      return [id("a").shout(), id(new String("b"))?.shout("?").twice(), id({ shout: () => "own" }).shout(),
        twice.call("c"), length, id({ twice: 1 }).twice, "shout" in String.prototype];
    })((value) => value)`;

    test.each([
      [`export default ${body}`, "import"],
      [`exports.default = ${body}`, "import"],
      [`exports.default = ${body}`, "inline"]
    ])("run without a patch (%#)", (source, helpers) => {
      const root = createProject(library);
      const filename = path.join(root, "src/deep/a.js");
      const { code } = rewrite(source, {
        root,
        filename,
        extensions,
        helpers,
        targets: "chrome 120"
      });
      expect(code).toContain('"../../lib/shout.js"');
      expect(JSON.stringify(createRealm().run(toCommonJs(code, filename), filename).default)).toBe(
        '["A!string","B?stringB?string","own","cc",0,1,false]'
      );
    });

    test("do not import themselves", () => {
      const root = createProject({ "lib/shout.js": "export default (text) => text.shout();" });
      const source = readFileSync(path.join(root, "lib/shout.js"), "utf8");
      expect(rewrite(source, { root, filename: "lib/shout.js", extensions }).sites).toEqual([]);
    });

    test("keep a specifier as text", () => {
      const specifier = '");throw 1;//\n\u2028\\$&';
      const { code } = rewrite("exports.a = () => x.shout()", { extensions: { shout: specifier } });
      const required = [];
      vm.runInNewContext(code, { exports: {}, require: (name) => required.push(name) });
      expect(required).toEqual(["string-ponyfills/guards/extension", specifier]);
    });
  });
});
