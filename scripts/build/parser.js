// oxc-parser is ES modules only, and `require` of those fails under Yarn PnP and webpack-cli 3.
// So its JavaScript is shipped as CommonJS, and still loads the binary that came with the package.
import { transformSync } from "esbuild";
import { readFileSync } from "node:fs";
import { write } from "./write.js";

const FILES = [
  ...["bindings", "wrap", "raw-transfer/eager", "raw-transfer/common", "raw-transfer/supported"],
  ...["generated/constants", "generated/visit/keys"],
  ...["generated/deserialize/js", "generated/deserialize/ts"]
];

export function writeParser() {
  for (const name of FILES) {
    const location =
      name === "bindings" ? 'require.resolve("oxc-parser/src-js/bindings")' : "__filename";
    const { code } = transformSync(
      readFileSync(`node_modules/oxc-parser/src-js/${name}.js`, "utf8"),
      {
        format: "cjs",
        minifyWhitespace: true,
        define: { "import.meta.url": "__url" },
        banner: `"use strict";const __url = require("node:url").pathToFileURL(${location}).href;`
      }
    );
    write(`dist/cjs/oxc-parser/${name}.js`, code);
  }
  write("dist/cjs/oxc-parser/LICENSE", readFileSync("node_modules/oxc-parser/LICENSE", "utf8"));
}
