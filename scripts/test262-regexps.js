// Runs test262's tests of the served features of regular expressions, on releases of Node that lack them.
// TEST262 names a checkout of https://github.com/tc39/test262.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { parse } from "yaml";
import { eachRewriter } from "../test/support/rewriters.js";
import { nodeBinary } from "./node-binary.js";
import { bundle } from "./size/bundle.js";

const GROUPS = [
  {
    title: "Lookbehind and named groups",
    release: 6,
    files: "{lookBehind,named-groups}/*.js",
    leftOut: "**/duplicate-*",
    // docs/regexps.md lists these as limits: `\u{…}` in a name, and the `groups` of a pattern that is not served.
    knownFailures: /unicode-property-names|groups-object/
  },
  {
    title: "Property escapes",
    release: 8,
    files: "property-escapes/**/*.js",
    // These need the `v` flag.
    leftOut: "**/strings/*",
    knownFailures: /^$/
  }
];

const cwd = process.env.TEST262;
const read = (file) => readFileSync(path.join(cwd, file), "utf8");

/** A test of a wrong literal expects an early error. Without the literal, the same text must fail in `RegExp`. */
function asRunTimeError(source) {
  const [, pattern, flags] = /^\/(.*)\/(u);$/m.exec(source);
  const call = `new RegExp(${JSON.stringify(pattern)}, "${flags}")`;
  return `assert.throws(SyntaxError, function () { return ${call}; });`;
}

function failureOf(file, rewrite, release) {
  const source = read(file);
  const { includes = [], negative } = parse(/\/\*---(.*?)---\*\//s.exec(source)[1]);
  const harness = ["assert.js", "sta.js", ...includes].map((name) => read(`harness/${name}`));
  const { code } = rewrite([...harness, negative ? asRunTimeError(source) : source].join("\n"), {
    targets: `node ${release}.0`,
    sourceType: "script",
    helpers: "import"
  });
  const input = bundle(code, { target: "es2015", minify: false });
  const { status, stderr } = spawnSync(nodeBinary(release), { input, encoding: "utf8" });
  return status !== 0 && (stderr.match(/^\w*Error.*/m)?.[0] ?? "It fails.");
}

for (const { title, release, files: glob, leftOut, knownFailures } of GROUPS) {
  const files = globSync(`test/built-ins/RegExp/${glob}`, { cwd, ignore: leftOut }).sort();
  for (const [name, rewrite] of eachRewriter) {
    const failures = files
      .map((file) => [file, failureOf(file, rewrite, release)])
      .filter(([, why]) => why);
    for (const [file, why] of failures)
      console.log(`  ${name} fails ${file}: ${why.slice(0, 200)}`);
    const passed = files.length - failures.length;
    console.log(`${title} on Node ${release}, ${name}: ${passed} of ${files.length} pass`);
    if (files.length === 0 || failures.some(([file]) => !knownFailures.test(file)))
      process.exitCode = 1;
  }
}
