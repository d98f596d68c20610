import { build } from "esbuild";
import path from "node:path";
import stringPonyfills from "string-ponyfills/esbuild";
import { expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { check, CLEAN } from "../support/check.js";
import { createProject, outputOf, run } from "../support/project.js";

const APPS = {
  marked: `import { marked } from "marked";
    console.log(marked.parse("# Title\\n\\n- *one*\\n- two\\n\\n> quote\\n\\n| a |\\n|--|\\n| 1 |\\n"));`,
  "dot-prop": `import { deepKeys, getProperty, setProperty } from "dot-prop";
    const tree = setProperty({}, "a.b[1].c", 2);
    console.log(getProperty(tree, "a.b[1].c"), deepKeys(tree).join());`
};

async function bundled(name, node, options) {
  const cwd = createProject({ ".browserslistrc": `node ${node}.0`, "main.js": APPS[name] }, [name]);
  const common = {
    absWorkingDir: cwd,
    entryPoints: ["main.js"],
    bundle: true,
    minify: true,
    target: `node${node}`
  };
  await build({ ...common, outdir: "plain" });
  await build({ ...common, outdir: "out", plugins: [stringPonyfills(options)] });
  return cwd;
}

test.each([
  ["marked", 12, undefined],
  ["dot-prop", 12, undefined],
  ["marked", 10, { beyondStrings: true }]
])("%s runs on Node %i with the options %j", async (name, node, options) => {
  const cwd = await bundled(name, node, options);
  const [plain, guarded] = ["plain", "out"].map((folder) => path.join(cwd, folder, "main.js"));
  expect(run(nodeBinary(node), [plain]).stderr).toMatch(/is not (a function|defined)/);
  expect(outputOf(nodeBinary(node), [guarded])).toBe(outputOf(process.execPath, [plain]));
  expect(await check(cwd, "out", ...(options ? ["--beyond-strings"] : []))).toEqual(CLEAN);
});
