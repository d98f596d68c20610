// Runs test262's tests of lookbehind and named groups on Node 6, which has neither.
// TEST262 names a checkout of https://github.com/tc39/test262.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { parse } from "yaml";
import { eachRewriter } from "../test/support/rewriters.js";
import { nodeBinary } from "./node-binary.js";

/** Names with `\u{…}`, names that are no identifiers, and the `groups` of patterns that are not served, which docs/regexps.md lists as limits. */
const KNOWN_FAILURES = /unicode-property-names|groups-object/;

const cwd = process.env.TEST262;
const read = (file) => readFileSync(path.join(cwd, file), "utf8");
const files = globSync("test/built-ins/RegExp/{lookBehind,named-groups}/*.js", {
  cwd,
  ignore: "**/duplicate-*"
}).sort();

function failureOf(file, rewrite) {
  const source = read(file);
  const { includes = [] } = parse(/\/\*---(.*?)---\*\//s.exec(source)[1]);
  const harness = ["assert.js", "sta.js", ...includes].map((name) => read(`harness/${name}`));
  const { code } = rewrite([...harness, source].join("\n"), {
    targets: "node 6",
    sourceType: "script",
    helpers: "inline"
  });
  const { status, stderr } = spawnSync(nodeBinary(6), { input: code, encoding: "utf8" });
  return status !== 0 && (stderr.match(/^\w*Error.*/m)?.[0] ?? "It fails.");
}

for (const [name, rewrite] of eachRewriter) {
  const failures = files.map((file) => [file, failureOf(file, rewrite)]).filter(([, why]) => why);
  for (const [file, why] of failures) console.log(`  ${name} fails ${file}: ${why.slice(0, 200)}`);
  console.log(
    `Regular expressions, ${name}: ${files.length - failures.length} of ${files.length} pass`
  );
  if (files.length === 0 || failures.some(([file]) => !KNOWN_FAILURES.test(file)))
    process.exitCode = 1;
}
