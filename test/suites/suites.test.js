// Packages' own tests give the same results untouched, rewritten and rehearsed.
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { cli } from "../support/check.js";
import { createProject, run, writeFiles } from "../support/project.js";
import { REPO } from "../support/realm.js";

const INSTALLED = path.join(import.meta.dirname, "node_modules");
const FLAGS = ["--targets", "ie 8, node 6", "--beyond-strings", "--helpers", "import"];
const WAYS = { untouched: undefined, rewritten: FLAGS, rehearsed: [...FLAGS, "--rehearse"] };

/** For tape and `node:test`, with all the files in one process. Gives each line of a verdict. */
const inTap = (glob) => (cwd, node) => {
  const files = globSync(glob, { cwd }).sort();
  writeFiles(cwd, { "all.cjs": files.map((file) => `require("./${file}");`).join("\n") });
  return node("--test-reporter=tap", "all.cjs").stdout.match(/(?<=^ *)(not )?ok \d+.*/gm);
};

/** The files share a worker, which takes a quarter of the time. Those that change what all see get their own. */
function inVitest(cwd, node) {
  const config = `const folder = "src/v4/classic/tests/";
    const alone = folder + "{*locale*,global-config,jitless-*,instance-footprint,prototypes}.test.ts";
    export default {
      ssr: { resolve: { conditions: ["@zod/source"] } },
      test: {
        // A forked worker is ended before it has written its counts.
        pool: "threads",
        maxWorkers: 1,
        testTimeout: 60_000,
        server: { deps: { external: [${JSON.stringify(REPO)}] } },
        projects: [
          { name: "alone", include: [alone] },
          // The test of ReDoS needs a program in Java.
          { name: "shared", include: [folder + "*.test.ts"], exclude: [alone, "**/redos.*"], isolate: false }
        ].map((test) => ({ extends: true, test }))
      }
    };`;
  writeFiles(cwd, { "vitest.config.mjs": config });
  node(
    path.join(REPO, "node_modules/vitest/vitest.mjs"),
    "run",
    "--reporter=json",
    "--outputFile=all.json"
  );
  return JSON.parse(readFileSync(path.join(cwd, "all.json"), "utf8"))
    .testResults.flatMap(({ assertionResults }) => assertionResults)
    .map(({ status, fullName }) => `${status === "passed" ? "ok" : "not ok"} ${fullName}`)
    .sort();
}

/** How each is run, the fewest tests that it passes, and some fallbacks that it must reach. */
const SUITES = [
  [
    "zod",
    inVitest,
    1600,
    ["regexp/imitate", "starts-with", "object-from-entries", "structured-clone"]
  ],
  ["fast-uri", inTap("test/*.test.js"), 3400, ["regexp/imitate", "includes", "pad-start"]],
  ["qs", inTap("test/*.js"), 2200, ["split"]],
  // Its test of shorthands needs a process of its own.
  [
    "find-my-way",
    inTap(["test/*.test.js", "!**/shorthands*"]),
    520,
    ["replace-all", "object-has-own"]
  ],
  ["@fastify/send", inTap("test/*.test.js"), 200, ["split"]]
];

/** The modules of polyfills/ that are no guards, and in which some function has been called. */
function fallbacksRunIn(folder) {
  const scripts = readdirSync(folder).flatMap(
    (name) => JSON.parse(readFileSync(path.join(folder, name), "utf8")).result
  );
  const called = scripts.filter(({ functions }) =>
    functions.some(({ functionName, ranges }) => functionName && ranges[0].count > 0)
  );
  const names = called.flatMap(
    ({ url }) =>
      /polyfills\/(?:methods\/|(?=regexp\/imitate))(.*?)(?:-rehearsed)?\.js/.exec(url)?.[1] ?? []
  );
  return [...new Set(names)].sort();
}

function outcomeOf(name, runSuite, flags) {
  if (!existsSync(INSTALLED)) throw new Error("Run: npm ci --prefix test/suites");
  const top = createProject({}, ["string-ponyfills", "vitest"]);
  const cwd = path.join(top, "projects/copy");
  cpSync(path.join(INSTALLED, name), cwd, { recursive: true });
  symlinkSync(INSTALLED, path.join(top, "projects/node_modules"));
  if (flags) {
    const sources = name === "zod" ? "src" : ".";
    const { status, stderr } = cli(
      cwd,
      "rewrite",
      sources,
      "--out-dir",
      sources,
      "--overwrite",
      ...flags
    );
    expect([status, stderr]).toEqual([0, ""]);
  }
  const env = { PATH: process.env.PATH, NODE_V8_COVERAGE: path.join(top, "counts") };
  const verdicts = runSuite(cwd, (...args) => run(nodeBinary(24), args, { cwd, env }));
  return { verdicts, fallbacks: fallbacksRunIn(env.NODE_V8_COVERAGE) };
}

test.each(SUITES)("%s", (name, runSuite, fewest, reached) => {
  const [untouched, rewritten, rehearsed] = Object.values(WAYS).map((flags) =>
    outcomeOf(name, runSuite, flags)
  );
  const passed = untouched.verdicts.filter((verdict) => verdict.startsWith("ok"));
  expect(passed.length).toBeGreaterThan(fewest);
  expect(rewritten).toEqual({ verdicts: untouched.verdicts, fallbacks: [] });
  expect(rehearsed.verdicts).toEqual(untouched.verdicts);
  expect(rehearsed.fallbacks).toEqual(expect.arrayContaining(reached));
});
