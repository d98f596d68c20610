// oxc-parser and magic-string are ES modules only, and `require` of those fails under Yarn PnP and
// webpack-cli 3. So their JavaScript is shipped as CommonJS.
import { transformSync } from "esbuild";
import { readFileSync } from "node:fs";
import { write } from "./write.js";

const PARSER_FILES = [
  ...["bindings", "wrap", "raw-transfer/eager", "raw-transfer/common", "raw-transfer/supported"],
  ...["generated/constants", "generated/visit/keys"],
  ...["generated/deserialize/js", "generated/deserialize/ts"]
];

const read = (file) => readFileSync(`node_modules/${file}`, "utf8");

const asCommonJs = (file, options) =>
  transformSync(read(file), {
    format: "cjs",
    banner: '"use strict";',
    ...options
  }).code;

export function writeConverted() {
  for (const name of PARSER_FILES) {
    // The bindings still load the binary that came with the package.
    const location =
      name === "bindings" ? 'require.resolve("oxc-parser/src-js/bindings")' : "__filename";
    const code = asCommonJs(`oxc-parser/src-js/${name}.js`, {
      define: { "import.meta.url": "__url" },
      banner: `"use strict";const __url = require("node:url").pathToFileURL(${location}).href;`
    });
    write(`dist/cjs/oxc-parser/${name}.js`, code);
  }
  write("dist/cjs/magic-string/index.js", asCommonJs("magic-string/dist/index.mjs"));
  for (const name of ["oxc-parser", "magic-string"])
    write(`dist/cjs/${name}/LICENSE`, read(`${name}/LICENSE`));
}
