import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { DELETE_NATIVES } from "../support/natives.js";
import { readPrograms, toModule } from "../support/programs.js";
import { createRealm, REPO } from "../support/realm.js";
import { eachRewriter, runBabel } from "../support/rewriters.js";

const bundle = (contents) =>
  buildSync({ stdin: { contents, resolveDir: REPO }, bundle: true, minify: true, write: false })
    .outputFiles[0].text;

describe.each(eachRewriter)("%s", (_, rewrite) => {
  test.each([
    'const RULE = "-".repeat(40);',
    'const E = "é".normalize("NFD");',
    'const WIDTH = 9, A = "a".padEnd(WIDTH).toUpperCase().trim();',
    'import { n } from "data:text/javascript,export let n"; const RULE = "-".repeat(n);'
  ])("nothing ships for %s", (source) => {
    const { code, sites } = rewrite(`${source} export {};`, { filename: "a.mjs" });
    expect(sites[0].action).toBe("guarded");
    expect(bundle(code).length).toBeLessThan(60);
  });

  test.each([
    'try { const a = "a".repeat(-1); } catch { seen = 1; }',
    'const a = "a".repeat(2).split("").forEach(() => (seen = 1));',
    'const a = "a".replaceAll("a", () => (seen = 1));'
  ])("the effect of %s stays", (source) => {
    const realm = createRealm(`${DELETE_NATIVES} var seen;`);
    realm.evaluate(bundle(rewrite(`${source} export {};`).code));
    expect(realm.evaluate("seen")).toBe(1);
  });
});

describe("for a bundler", () => {
  const rewrite = (source) =>
    runBabel(source, {}, { targets: "ie 11", caller: { name: "babel-loader" } }).code;

  test.each(readPrograms("semantics"))("%s", (_, body) => {
    const source = toModule(body);
    expect(createRealm(DELETE_NATIVES).run(rewrite(source))).toBe(createRealm().run(source));
  });

  test.each(["package", "await", "yield", "let"])("a script's constant may be named %s", (name) => {
    const source = `var ${name} = "@a"; module.exports = !${name}.startsWith("@");`;
    const { code } = runBabel(
      source,
      {},
      { targets: "ie 11", sourceType: "script", caller: { name: "babel-loader" } }
    );
    expect(code).toContain(`${name} === "@a"`);
    expect(createRealm(DELETE_NATIVES).run(code)).toBe(false);
  });

  test.each(['"dev"', '"my-DEV"', '""', '["dev"]', 'new String("dev")', "null"])(
    "a search in a variable of the environment that holds %s keeps its result",
    (value) => {
      const source = toModule(`try {
        return [!process.env.MODE?.includes("dev"), !process.env.MODE.startsWith?.("dev"), !process.env.MODE.toLowerCase().endsWith("dev")];
      } catch (error) { return error.name; }`);
      const setup = `var process = { env: { MODE: ${value} } };`;
      expect(rewrite(source)).toContain('typeof process.env.MODE === "string"');
      expect(createRealm(DELETE_NATIVES + setup).run(rewrite(source))).toBe(
        createRealm(setup).run(source)
      );
    }
  );
});
