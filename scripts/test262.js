// Runs test262's tests of the ponyfilled built-ins through each rewriter, with the natives deleted.
// TEST262 names a checkout of https://github.com/tc39/test262.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { globSync } from "tinyglobby";
import { parse } from "yaml";
import { catalogue } from "../dist/esm/src/catalogue/built-ins.js";
import { DELETE_BEYOND_STRINGS, DELETE_NATIVES } from "../test/support/natives.js";
import { createRealm } from "../test/support/realm.js";
import { eachRewriter } from "../test/support/rewriters.js";

/** Tests that a property is there, which no ponyfill can make true. */
const PRESENCE_TEST =
  /(verify\w+|hasOwnProperty\.call)\(\s*((String|Array|TypedArray)(\.?[pP]rototype)?|Object|Promise|Map|RegExp|this)\s*,/;

const GROUPS = [
  {
    name: "String methods",
    rows: catalogue.filter(
      ({ owner, name }) => owner === "String" && DELETE_NATIVES.includes(`"${name}"`)
    ),
    engine: DELETE_NATIVES,
    options: { normalize: "always" },
    leastShare: 1
  },
  {
    name: "beyondStrings",
    rows: catalogue.filter(({ isBeyondStrings, edition }) => isBeyondStrings && edition),
    engine: DELETE_BEYOND_STRINGS,
    options: { beyondStrings: true },
    leastShare: 0.97
  }
];

// V8 makes an object like `document.all` on request, and detaches a buffer.
setFlagsFromString("--allow-natives-syntax");
const HOST_OBJECT = `var $262 = {
  IsHTMLDDA: %GetUndetectable(),
  detachArrayBuffer: function (buffer) { %ArrayBufferDetach(buffer); },
  createRealm: otherRealm
};`;
// Tests leave promises rejected on purpose.
process.on("unhandledRejection", () => {});

const checkout = process.env.TEST262;
if (!checkout || !existsSync(path.join(checkout, "harness/assert.js"))) {
  console.error("Set TEST262 to the folder of a test262 checkout.");
  process.exit(2);
}
const read = (file) => readFileSync(path.join(checkout, file), "utf8");

function patternOf({ fullName }) {
  if (fullName === "globalThis")
    return "test/built-ins/global/{global-object,property-descriptor}.js";
  const folder = fullName.replaceAll(".", "/").replace(/^Array/, "{,Typed}Array");
  return `test/{,annexB/}built-ins/${folder}/**/*.js`;
}

async function runTest(file, engine, rewrite) {
  const source = read(file);
  const { includes = [], flags = [] } = parse(/\/\*---(.*?)---\*\//s.exec(source)[1]);
  const isAsync = flags.includes("async");
  const names = ["assert.js", "sta.js", ...(isAsync ? ["doneprintHandle.js"] : []), ...includes];
  const harness = names.map((name) => read(`harness/${name}`));
  const modes = flags.includes("onlyStrict")
    ? [true]
    : flags.includes("noStrict")
      ? [false]
      : [false, true];
  for (const strict of modes) {
    const printed = [];
    const realm = createRealm(engine + HOST_OBJECT, {
      print: (line) => printed.push(line),
      otherRealm: () => ({ global: createRealm().evaluate("this") })
    });
    // As a script, so that `this` is the global object and the harness's functions are on it.
    realm.evaluate("this").require = realm.require;
    realm.evaluate(rewrite(`${strict ? '"use strict";\n' : ""}${[...harness, source].join("\n")}`));
    if (!isAsync) continue;
    await new Promise(setImmediate);
    if (String(printed) !== "Test262:AsyncTestComplete")
      throw new Error(printed[0] ?? "It never ends.");
  }
}

for (const { name, rows, engine, options, leastShare } of GROUPS) {
  const all = globSync(rows.map(patternOf), { cwd: checkout }).sort();
  const files = all.filter(
    (file) => !file.endsWith("not-a-constructor.js") && !PRESENCE_TEST.test(read(file))
  );
  const told = new Set();
  for (const [rewriter, rewrite] of eachRewriter) {
    for (const helpers of ["import", "inline"]) {
      let passed = 0;
      for (const file of files) {
        try {
          await runTest(
            file,
            engine,
            (code) => rewrite(code, { sourceType: "script", helpers, ...options }).code
          );
          passed++;
        } catch (error) {
          if (!told.has(file)) console.log(`  ${rewriter} fails ${file}: ${error.message}`);
          told.add(file);
        }
      }
      const leftOut = all.length - files.length;
      console.log(
        `${name}, ${rewriter}, ${helpers}: ${passed} of ${files.length} pass; ${leftOut} left out`
      );
      if (!(passed / files.length >= leastShare)) process.exitCode = 1;
    }
  }
}
