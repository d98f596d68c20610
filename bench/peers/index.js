import path from "node:path";

export { default as corejs3 } from "babel-plugin-polyfill-corejs3";
export { default as esShims } from "babel-plugin-polyfill-es-shims";

export const PEER_MODULES = path.join(import.meta.dirname, "node_modules");

/** What esbuild needs to bundle the peers' runtimes as ES5. */
export const PEER_RESOLUTION = {
  nodePaths: [PEER_MODULES],
  // These three of es-shims' dependencies hand newer syntax to any bundler that reads `exports`.
  alias: Object.fromEntries(
    ["async-function", "generator-function", "async-generator-function"].map((name) => [
      name,
      path.join(PEER_MODULES, name, "legacy.js")
    ])
  )
};
