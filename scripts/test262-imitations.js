// Runs test262's tests of RegExp, and of the String methods that take a pattern, as a rehearsal on this
// Node. Every pattern that an imitation can stand for is given one, whatever features it has.
// TEST262 names a checkout of https://github.com/tc39/test262.
import { transformSync } from "@babel/core";
import { build } from "esbuild";
import { readFileSync } from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { globSync } from "tinyglobby";
import { parse } from "yaml";
import { ENDLESS, LIMITS } from "./test262/imitation-limits.js";

const cwd = process.env.TEST262;
const read = (file) => readFileSync(path.join(cwd, file), "utf8");

const FILES = [
  "test/{,annexB/}built-ins/RegExp/**/*.js",
  "test/{,annexB/}built-ins/String/prototype/{match,matchAll,replace,replaceAll,search,split}/*.js",
  "test/built-ins/RegExpStringIteratorPrototype/**/*.js",
  "test/{,annexB/}language/literals/regexp/*.js",
  // scripts/test262-regexps.js runs these.
  "!**/property-escapes/**"
];

/** The changes to the rehearsal's helper, after which it takes each pattern for one with such a feature. */
const WAYS = {
  "Matched in JavaScript": {
    "lacking-syntax-rehearsed.js": ["isLacking && !isOnlyNamed", "!isOnlyNamed"],
    "prepare-rehearsed.js": ["if (tokens.some(", "if (true || tokens.some("]
  },
  "Matched by the engine": {
    "lacking-syntax-rehearsed.js": ["isLacking && !isOnlyNamed", "!isOnlyNamed"]
  }
};

async function helperWith(changes) {
  const change = ({ path: file }) => {
    const [from, to] = changes[path.basename(file)] ?? [];
    const code = readFileSync(file, "utf8");
    if (from && !code.includes(from)) throw new Error(`${file} no longer has "${from}".`);
    return { contents: from ? code.replace(from, to) : code };
  };
  const guard = (slug) => `require("string-ponyfills/guards/regexp-${slug}-rehearsed")["default"]`;
  const contents = `var lacking = "lookbehind named-groups flag-s", literal = ${guard("literal")};
    ${guard("text")}("", [], [], lacking);
    globalThis.$literal = (source, flags) => literal(source, flags);
    globalThis.$guard = ${guard("constructor")};`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    plugins: [{ name: "change", setup: ({ onLoad }) => onLoad({ filter: /\.js$/ }, change) }]
  });
  return new vm.Script(outputFiles[0].text);
}

/** The rules would leave a pattern that no target lacks, so this takes their place. */
const serveEveryPattern = ({ types: t }) => ({
  visitor: {
    RegExpLiteral(literal) {
      const texts = [literal.node.pattern, literal.node.flags].map((text) => t.stringLiteral(text));
      literal.replaceWith(t.callExpression(t.identifier("$literal"), texts));
    },
    "CallExpression|NewExpression"({ node }) {
      if (t.isIdentifier(node.callee, { name: "RegExp" }))
        node.callee = t.callExpression(t.identifier("$guard"), [node.callee]);
    }
  }
});

function testIn(file) {
  const source = read(file);
  const { includes = [], flags = [], negative } = parse(/\/\*---(.*?)---\*\//s.exec(source)[1]);
  // A literal's early error is the compiler's to find.
  if (negative || source.includes("$262")) return undefined;
  const harness = ["assert.js", "sta.js", ...includes].map((name) => read(`harness/${name}`));
  const start = flags.includes("onlyStrict") ? '"use strict";' : "";
  const options = { configFile: false, sourceType: "script", plugins: [serveEveryPattern] };
  const [untouched, served] = [source, transformSync(source, options).code].map((code) =>
    [start, ...harness, code].join("\n")
  );
  return { file, untouched, served };
}

function failureOf(code, helper) {
  const context = vm.createContext();
  helper?.runInContext(context);
  try {
    vm.runInContext(code, context, { timeout: 60_000 });
    return undefined;
  } catch (error) {
    return String(error.message).slice(0, 160);
  }
}

const tests = globSync(FILES, { cwd })
  .sort()
  .map(testIn)
  .filter((test) => test && !failureOf(test.untouched));

for (const [way, changes] of Object.entries(WAYS)) {
  const helper = await helperWith(changes);
  const counts = new Map();
  for (const { file, served } of tests) {
    const failure = ENDLESS.test(file) ? "It does not end" : failureOf(served, helper);
    const limit = failure && LIMITS.find(([, files]) => files.test(file))?.[0];
    if (failure && !limit) {
      console.log(`  ${file}: ${failure}`);
      process.exitCode = 1;
    }
    const outcome = failure ? (limit ?? "They fail") : "They pass";
    counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  }
  console.log(`${way}, of the ${tests.length} tests that this Node passes itself:`);
  for (const [outcome, count] of counts) console.log(`  ${outcome}: ${count}`);
}
