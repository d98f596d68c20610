import fc from "fast-check";
import { readFileSync } from "node:fs";
import { parseSync, visitorKeys } from "oxc-parser";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { estimateNesting } from "../../src/parse/nesting/estimate-nesting.ts";

/** Expressions that hold closers, quotes or comment marks which are none. */
const DECOYS = [
  ...["/[)}\\]'\"`]/", "/\\/*)/", "a / 2 / b", "(a) / 2", "a++ / ')/'", "typeof /\\)'/"],
  ...["`)}'${'`'}//`", "')\\'}'", "/* ) ' */ 1", "a < b", "f(a) < b", "f<A, B<C>>(a)"],
  ...["<p>http://x.y ) it's ` </p>", "<p a=')\\' b=\"}\">/* ]</p>", "<>{'}'} \"</>"],
  ...["(<T,>(a: T) => a)", "(() => { if (a) /[)}']/.test(b); })", "a! / ')/'"],
  ...["(() => { {} /[})`]/; })", '(() => { let a\n/[})"]/; })', "(() => { if (a) <p>') ]</p>; })"]
];

/** Each goes around an expression. `#` stands for a decoy. */
const LEVELS = [
  ...["(#, …)", "[#, …, #]", "f(#)(…)", "`)${#}${…}`", "({ a: #, b: … })", "(!…)", "(… + 1 + 1)"],
  ...["<b>// ) {…}</b>", "<b>it's {#} {…} ` </b>", "<b a='/*' c={…} />", "<a><b>/* {…}</b></a>"],
  ...["(() => { if (a) b, #; else return …; })", "(# ? # : …)", "(f as A<B, C<D, E>>)(…)"]
];

const level = fc
  .tuple(fc.constantFrom(...LEVELS), fc.constantFrom(...DECOYS))
  .map(([around, decoy]) => around.replaceAll("#", () => decoy).split("…"));

function depthOf(program) {
  let depth = 0;
  for (let nodes = [program]; nodes.length > 0; depth++) {
    nodes = nodes.flatMap((node) => visitorKeys[node.type].flatMap((key) => node[key] ?? []));
  }
  return depth;
}

test("the estimate bounds the tree's depth, however the text could be misread", () => {
  let bounded = 0;
  const runs = fc.array(fc.tuple(level, fc.integer({ min: 1, max: 40 })), { minLength: 1 });
  const property = fc.property(runs, (parts) => {
    const levels = parts.flatMap(([around, count]) => Array(count).fill(around));
    const code = `x = ${levels.reduce((inner, [open, close]) => open + inner + close, "y")};`;
    const { program, errors } = parseSync("a.tsx", code);
    expect(errors).toEqual([]);
    const { recursion } = estimateNesting(code, true);
    expect(recursion).toBeGreaterThanOrEqual(depthOf(program));
    if (recursion < Infinity) bounded++;
  });
  fc.assert(property, { seed: 262, numRuns: 400 });
  // Giving up is a bound too, but a useless one.
  expect(bounded).toBeGreaterThan(300);
});

test("ordinary code stays far below the depth that needs another process", () => {
  const files = globSync(["src/**/*.ts", "node_modules/{marked/lib,yaml/dist}/**/*.js"]);
  const deep = files.filter(
    (file) => estimateNesting(readFileSync(file, "utf8"), file.endsWith(".js")).recursion > 500
  );
  expect(files.length).toBeGreaterThan(100);
  expect(deep).toEqual([]);
});
