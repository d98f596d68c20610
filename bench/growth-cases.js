import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { CACHE_ROOT, WASM } from "../scripts/wasm/paths.js";

const require = createRequire(import.meta.url);

const SOURCES = {
  "a 5 MB bundle": (share) => {
    const module = readFileSync(
      require.resolve("@vue/compiler-core/dist/compiler-core.cjs.prod.js"),
      "utf8"
    );
    return `(function () {\n${module}\n})();\n`.repeat(
      Math.round((5e5 / module.length) * 10 * share)
    );
  },
  "50,000 sites in one file": (share) => "x.padStart(2);\n".repeat(50_000 * share),
  "50,000 calls in a comment": (share) => `/*\n${"s.at(0)\n".repeat(50_000 * share)}*/ s.at(0);`,
  "a 1,000-link chain": (share) => `x${".trim()".repeat(1000 * share)}`,
  "a 1,000-link optional chain": (share) => `x${"?.a.trim()".repeat(500 * share)}`
};

function rewriteByText(source) {
  const { transform } = require("string-ponyfills");
  return () => transform(source, { targets: "ie 11" });
}

function rewriteByBabel(source, plugins = [require("string-ponyfills/babel")]) {
  const options = {
    configFile: false,
    targets: "ie 11",
    compact: true,
    plugins
  };
  return () => require("@babel/core").transformSync(source, options);
}

function rewriteBySwc(source, plugins = [[WASM, { targets: "ie 11" }]]) {
  const options = { jsc: { target: "esnext", experimental: { plugins, cacheRoot: CACHE_ROOT } } };
  const { transformSync } = require("@swc/core");
  // The first call loads the plugin.
  transformSync("", options);
  return () => transformSync(source, options);
}

const linesOf = (count, line) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

const FOR_CHECK = {
  "20,000 properties of one object": [
    "a.js",
    (share) => `var o = {};\n${linesOf(20_000 * share, (n) => `o.k${n} = g(); o.k${n}.at(0);`)}`
  ],
  "20,000 assignments to one variable": [
    "a.js",
    (share) => `var s;\n${linesOf(20_000 * share, (n) => `s = g(${n}); s.at(0);`)}`
  ],
  "100,000 nested elements": [
    "a.html",
    (share) => `${"<div>".repeat(100_000 * share)}<script>s.at(0)</script>`
  ]
};

function checkByCommand(name, source) {
  const file = path.join(CACHE_ROOT, name);
  mkdirSync(CACHE_ROOT, { recursive: true });
  writeFileSync(file, source);
  const args = ["entries/cli.cjs", "check", file, "--targets", "ie 11"];
  return () => {
    if (spawnSync(process.execPath, args).status !== 1) throw new Error("It found nothing");
  };
}

/** A ponyfill's own code: the native is gone while it loads. */
function fallback(name, slug, makeArguments) {
  return (share) => {
    const saved = String.prototype[name];
    delete String.prototype[name];
    const ponyfill = require(`string-ponyfills/${slug}`);
    String.prototype[name] = saved;
    const values = makeArguments(10_000_000 * share);
    // Reading a character flattens a lazily joined result.
    return () => ponyfill(...values).charCodeAt(0);
  };
}

/** Each takes a share of the full size, and returns the work to time. */
export const GROWTH_CASES = {
  ...Object.fromEntries(
    Object.entries(SOURCES).flatMap(([name, make]) => [
      [`Text transform: ${name}`, (share) => rewriteByText(make(share))],
      [`SWC plugin: ${name}`, (share) => rewriteBySwc(make(share))],
      [`Babel: ${name}`, (share) => rewriteByBabel(make(share))]
    ])
  ),
  ...Object.fromEntries(
    Object.entries(FOR_CHECK).map(([label, [name, make]]) => [
      `\`check\`: ${label}`,
      (share) => checkByCommand(name, make(share))
    ])
  ),
  "SWC with no plugin: a 5 MB bundle": (share) => rewriteBySwc(SOURCES["a 5 MB bundle"](share), []),
  "Babel with no plugin: a 1,000-link chain": (share) =>
    rewriteByBabel(SOURCES["a 1,000-link chain"](share), []),
  "Babel: a 400-link chain": (share) => rewriteByBabel(SOURCES["a 1,000-link chain"](0.4 * share)),
  "`trim`: 10 MB of inner spaces": fallback("trim", "trim", (size) => [` a${" ".repeat(size)}a `]),
  "`trim`: 10 MB of outer spaces": fallback("trim", "trim", (size) => [`${" ".repeat(size)}a`]),
  "`repeat`: to 10 MB": fallback("repeat", "repeat", (size) => ["ab", size / 2]),
  "`padStart`: to 10 MB": fallback("padStart", "pad-start", (size) => ["a", size, "xyz"]),
  "`replaceAll`: 10 MB": fallback("replaceAll", "replace-all", (size) => [
    "some text ".repeat(size / 10),
    " ",
    "[$&]"
  ]),
  "`toWellFormed`: 10 MB": fallback("toWellFormed", "to-well-formed", (size) => [
    "some text\ud800".repeat(size / 10)
  ]),
  "`normalize`: 10 MB of text": fallback("normalize", "normalize", (size) => [
    "résumé 한글 ".repeat(size / 10)
  ]),
  "`normalize`: 10 MB of combining marks": fallback("normalize", "normalize", (size) => [
    `a${"\u0301\u0323".repeat(size / 2)}`
  ])
};
