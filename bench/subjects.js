import { transformSync } from "@babel/core";
import { createRequire } from "node:module";
import stringPonyfills from "string-ponyfills/babel";
import { corejs3, esShims, PEER_MODULES } from "./peers/index.js";

const { version } = createRequire(import.meta.url)(`${PEER_MODULES}/core-js-pure/package.json`);
const peer = (names, options) => ({
  method: "usage-pure",
  missingDependencies: false,
  shouldInjectPolyfill: (name, isNeeded) => isNeeded && names.test(name),
  ...options
});

export const OURS = "string-ponyfills";

/** The Babel plugins compared, the peers held to their string polyfills. */
export const plugins = {
  [OURS]: [stringPonyfills, { normalize: "always" }],
  corejs3: [corejs3, peer(/^es(next)?\.string\./, { version, proposals: true })],
  "es-shims": [esShims, peer(/^String\./)]
};

/** As a user would set it up. Without `proposals` it leaves `at`. */
export const COREJS3_IN_FULL = [
  corejs3,
  { method: "usage-pure", version, proposals: true, missingDependencies: false }
];

export const OURS_IN_FULL = [stringPonyfills, { beyondStrings: true }];

export function babelOptions(plugin) {
  return {
    configFile: false,
    babelrc: false,
    targets: "ie 11",
    sourceType: "unambiguous",
    plugins: [plugin]
  };
}

export const rewriteWith = (plugin, code) => transformSync(code, babelOptions(plugin)).code;
