// Runs test262's tests of the ponyfilled methods through each rewriter, with the natives deleted.
// TEST262 names a checkout of https://github.com/tc39/test262.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { globSync } from "tinyglobby";
import { parse } from "yaml";
import { catalogue } from "../dist/esm/src/catalogue/built-ins.js";
import { DELETE_NATIVES } from "../test/support/natives.js";
import { createRealm } from "../test/support/realm.js";
import { eachRewriter } from "../test/support/rewriters.js";

const PRESENCE_TEST = /(verify\w+|hasOwnProperty\.call)\(\s*String(\.prototype)?\s*,/;

// Two tests need an object like `document.all`, which V8 makes on request.
setFlagsFromString("--allow-natives-syntax");
const HOST_OBJECT = "var $262 = { IsHTMLDDA: %GetUndetectable() };";

const checkout = process.env.TEST262;
if (!checkout || !existsSync(path.join(checkout, "harness/assert.js"))) {
  console.error("Set TEST262 to the folder of a test262 checkout.");
  process.exit(2);
}
const read = (file) => readFileSync(path.join(checkout, file), "utf8");

const folders = catalogue
  .filter(({ owner, name }) => owner === "String" && DELETE_NATIVES.includes(`"${name}"`))
  .map(({ kind, name }) => (kind === "static" ? name : `prototype/${name}`));
const all = globSync(
  folders.map((folder) => `test/{,annexB/}built-ins/String/${folder}/*.js`),
  { cwd: checkout }
).sort();
const files = all.filter(
  (file) => !file.endsWith("not-a-constructor.js") && !PRESENCE_TEST.test(read(file))
);

function runTest(file, rewrite, helpers) {
  const source = read(file);
  const { includes = [], flags = [] } = parse(/\/\*---(.*?)---\*\//s.exec(source)[1]);
  const harness = ["assert.js", "sta.js", ...includes].map((name) => read(`harness/${name}`));
  const modes = flags.includes("onlyStrict")
    ? [true]
    : flags.includes("noStrict")
      ? [false]
      : [false, true];
  for (const strict of modes) {
    const program = `${strict ? '"use strict";\n' : ""}${[...harness, source].join("\n")}`;
    const { code } = rewrite(program, { sourceType: "script", normalize: "always", helpers });
    createRealm(DELETE_NATIVES + HOST_OBJECT).run(code);
  }
}

const subjects = eachRewriter.flatMap(([name, rewrite]) =>
  ["import", "inline"].map((helpers) => [`${name}, ${helpers}`, rewrite, helpers])
);
for (const [name, rewrite, helpers] of subjects) {
  const failures = files.filter((file) => {
    try {
      runTest(file, rewrite, helpers);
      return false;
    } catch (error) {
      console.log(`  ${name} fails ${file}: ${error.message}`);
      return true;
    }
  });
  const passed = files.length - failures.length;
  console.log(`${name}: ${passed} of ${files.length} pass; ${all.length - files.length} left out`);
  if (passed === 0 || failures.length > 0) process.exitCode = 1;
}
