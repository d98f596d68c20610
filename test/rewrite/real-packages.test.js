import { buildSync } from "esbuild";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { DELETE_NATIVES } from "../support/natives.js";
import { createRealm, REPO } from "../support/realm.js";
import { eachRewriter } from "../support/rewriters.js";

const SAMPLE =
  "# Title  \n\n- *one*  \n- `two` [a](<b c>)\n\n| a | b |\n|:--|--:|\n| 1 | 2 |\n\n> quote\n";
const USES = {
  marked: (marked) => marked.parse(SAMPLE),
  yaml: (yaml) =>
    yaml.stringify(
      yaml.parse("# c\na: [1, 0x1F, 'x']\nb: |\n  text \n  more\nc: {d: \"\\U0001F600\"}\n"),
      { indent: 4 }
    ),
  picomatch: (picomatch) =>
    ["./src/**/*.{js,ts}", "!(a|b)/[[:alpha:]]", "a/**/"]
      .map((glob) => picomatch.makeRe(glob))
      .join()
};

describe.each(Object.entries(USES))("%s, rewritten whole", (name, use) => {
  const [{ text: source }] = buildSync({
    stdin: {
      contents: `module.exports = require("${name}");`,
      resolveDir: path.join(REPO, "test")
    },
    bundle: true,
    format: "cjs",
    write: false
  }).outputFiles;

  test("needs the natives as it is", () => {
    expect(() => use(createRealm(DELETE_NATIVES).run(source))).toThrow("is not a function");
  });

  test.each(eachRewriter)("gives the same output through %s", (_, rewrite) => {
    const { code } = rewrite(source, { filename: "bundle.cjs" });
    expect(use(createRealm(DELETE_NATIVES).run(code))).toBe(use(createRealm().run(source)));
  });
});
