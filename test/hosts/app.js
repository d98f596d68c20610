import { DELETE_NATIVES } from "../support/natives.js";
import { createRealm } from "../support/realm.js";

/** The one app that every host builds: ES modules, TypeScript, CommonJS and two dependencies. */
export const APP = {
  "package.json": '{ "name": "app" }',
  ".browserslistrc": "ie 11\n[modern]\nchrome 120\n",
  "src/main.js": `import lastOf from "esm-dependency";
import tidy from "cjs-dependency";
import { label } from "./label.ts";

// string-ponyfills-ignore
const remote = (text) => text.codePointAt(0);

globalThis.result = [label({ code: "7" }), lastOf("ab"), tidy(" a "), typeof remote].join("|");
globalThis.remote = remote;
globalThis.fail = (count) =>
  "a".repeat(count);
`,
  "src/label.ts": `export const label = (row?: { code?: string }): string | undefined =>
  row?.code!.padStart?.(3, "0");
`,
  "node_modules/esm-dependency/package.json":
    '{ "type": "module", "main": "index.js", "browserslist": ["chrome 120"] }',
  "node_modules/esm-dependency/index.js": "export default (text) => text.at(-1);\n",
  "node_modules/cjs-dependency/package.json": '{ "main": "index.js" }',
  "node_modules/cjs-dependency/index.js": "module.exports = (text) => text.trimStart();\n"
};

export const RESULT = "007|b|a |function";

/** Runs a bundle of the app with the natives deleted, and gives the realm. */
export function runBundle(code) {
  const realm = createRealm(DELETE_NATIVES);
  realm.evaluate(code);
  return realm;
}
