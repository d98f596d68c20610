// Shows the rewrite, builds the example with webpack and with Vite through the Babel plugin, and
// runs both bundles with the natives deleted.
import { transformFileSync } from "@babel/core";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { DELETE_ARRAY_NATIVES, DELETE_NATIVES } from "../test/support/natives.js";
import { createRealm } from "../test/support/realm.js";
import babelConfig from "../babel.config.js";
import { EXAMPLE, exampleBuilders } from "./demo/build-example.js";
import { RUN_SAMPLES, SAMPLES } from "./demo/samples.js";

const shown = path.join(EXAMPLE, "src/extensions/fulltrim.js");
const { code } = transformFileSync(shown, {
  configFile: false,
  plugins: babelConfig.plugins
});
console.log(`--- ${path.relative(".", shown)}\n${readFileSync(shown, "utf8")}`);
console.log(`--- rewritten for IE 11\n${code}\n`);

for (const [name, build] of Object.entries(exampleBuilders)) {
  const folder = await build();
  const realm = createRealm(DELETE_NATIVES + DELETE_ARRAY_NATIVES);
  const members = () => realm.evaluate("Object.getOwnPropertyNames(String.prototype).join()");
  const before = members();
  realm.evaluate(readFileSync(path.join(folder, "toolbox.js"), "utf8"));
  const results = JSON.parse(realm.evaluate(RUN_SAMPLES));

  console.log(`--- built by ${name}, run with the natives deleted`);
  SAMPLES.forEach(([call, expected], index) => {
    console.log(`${call} → ${JSON.stringify(results[index])}`);
    assert.deepEqual(results[index], expected);
  });
  assert.equal(members(), before);
  console.log(
    `String.prototype is unchanged. The page is ${path.relative(".", folder)}/index.html\n`
  );
}
