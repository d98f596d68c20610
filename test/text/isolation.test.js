// The parser's thread and the child process: whatever the text or the system, the build lives and ends.
import fc from "fast-check";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { transform } from "string-ponyfills";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createProject, outputOf } from "../support/project.js";
import { REPO } from "../support/realm.js";

const OPTIONS = { targets: "ie 11", sourceMaps: false };
const PERMISSION = [
  process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission",
  ...["--allow-fs-read=*", "--allow-addons"]
];

/** A script that prints the number of sites, or the start of the error, for each of these expressions. */
const scriptFor = (
  sources,
  filename = "a.js"
) => `const { transform } = require("string-ponyfills");
  for (const code of [${sources}]) {
    try {
      console.log(transform(code, { ...${JSON.stringify(OPTIONS)}, filename: "${filename}" }).sites.length);
    } catch (error) {
      console.log(error.name, error.message.slice(0, 90));
    }
  }`;
const nested = (depth) => `"[".repeat(${depth}) + "x.at(0)" + "]".repeat(${depth})`;
const NESTED = scriptFor([nested(1), nested(6000), '"!".repeat(2e6) + "x.at(0)"']);
const ANSWERS = /^1\n1\nStringPonyfillsError a.js nests deeper/;
const SLOW = '"x.at(0);" + "x as a;".repeat(60000)';

function runScript(script, ...flags) {
  return outputOf(process.execPath, [...flags, "main.cjs"], {
    cwd: createProject({ "main.cjs": script })
  });
}

test("no mix of openers overflows the thread, at the greatest depth that it takes", () => {
  const pairs = ["( )", "[ ]", "`${ }`", "! ", "a=> ", "a( )", "class{[ ](){}}", "new "];
  const units = fc.array(fc.constantFrom(...pairs), { minLength: 1, maxLength: 3 });
  const outcomes = [];
  const property = fc.property(units, (parts) => {
    const [open, close] = [0, 1].map((side) => parts.map((pair) => pair.split(" ")[side]));
    const count = Math.floor(21_000 / open.join(" ").match(/`\$\{|\w+|=>|\S/g).length);
    const code = `x.at(0);${open.join(" ").concat(" ").repeat(count)}x${close.reverse().join("").repeat(count)}`;
    try {
      outcomes.push(transform(code, OPTIONS).sites.length);
    } catch (error) {
      // Not every mix is valid, and some make two levels of one token.
      expect(error.message).toMatch(/nests deeper|^[^:]*:1:\d+/);
    }
  });
  fc.assert(property, { seed: 262, numRuns: 10, examples: [[["( )", "[ ]"]], [["`${ }`"]]] });
  expect(outcomes.length).toBeGreaterThan(2);
  expect(new Set(outcomes)).toEqual(new Set([1]));
});

test("large and minified files of real packages need no child", () => {
  const files = [
    "typescript/lib/typescript.js",
    "prettier/plugins/flow.js",
    "prettier/plugins/markdown.js"
  ];
  const sources = files.map(
    (file) =>
      `require("fs").readFileSync(${JSON.stringify(path.join(REPO, "node_modules", file))}, "utf8")`
  );
  // In this copy no child can start, as the last text shows, which needs one.
  const cwd = createProject({ "main.cjs": scriptFor([...sources, SLOW]) }, []);
  const copy = path.join(cwd, "node_modules/string-ponyfills");
  const filter = (file) => !file.endsWith("src/child.js");
  for (const name of ["package.json", "entries", "dist"])
    cpSync(path.join(REPO, name), path.join(copy, name), { recursive: true, filter });
  symlinkSync(path.join(REPO, "node_modules"), path.join(copy, "node_modules"));
  expect(outputOf(process.execPath, ["main.cjs"], { cwd })).toMatch(/^(\d{2,}\n){3}\w*Error/);
});

test.each([
  ["arrows that are read twice", '"x.at(0);" + "a?(b):c=>\\n".repeat(20000) + "a"', "a.ts"],
  ["a line full of errors", SLOW],
  ["a chain of patterns", '"/a/+\\n".repeat(19000) + "x.at(0)"'],
  ["a chain of BigInts", '"1n+\\n".repeat(19000) + "x.at(0)"']
])("%s would need gigabytes, and the host uses none of them", (_, source, filename) => {
  const script = `${scriptFor([source], filename)} console.log(process.resourceUsage().maxRSS)`;
  const [outcome, kilobytes] = runScript(script).split("\n");
  expect(outcome).toMatch(/^1$|^StringPonyfillsError a\.[jt]s is more than the parser can take/);
  expect(Number(kilobytes)).toBeLessThan(2 ** 19);
});

test("a process that may start no thread parses in its own", () => {
  expect(runScript(scriptFor([nested(1)]), ...PERMISSION)).toBe("1\n");
});

test("the host's flags and preloaded scripts stay out of the thread and the child", () => {
  const cwd = createProject({ "once.cjs": 'require("fs").appendFileSync("log", "x");' });
  const env = { ...process.env, NODE_OPTIONS: "--require ./once.cjs" };
  outputOf(process.execPath, ["--input-type=commonjs", "-e", NESTED], { cwd, env });
  expect(readFileSync(`${cwd}/log`, "utf8")).toBe("x");
});

test("under node --watch, each module gets its own code", async () => {
  const cwd = createProject({
    "main.cjs": `const plugin = require("string-ponyfills/rollup")({ targets: "ie 11" })[0];
      const context = { resolve: async () => null, addWatchFile() {} };
      const own = (n) => "x.at(" + n + ");" + (n % 10 ? JSON.stringify("a".repeat(40000)) : "a" + "+a".repeat(12000));
      const all = Array.from({ length: 30 }, (_, n) => plugin.transform.handler.call(context, own(n), n + ".js"));
      Promise.all(all).then((results) => console.log(results.map(({ code }) => /at\\((\\d+)/.exec(code)[1]).join()));`
  });
  const host = spawn(process.execPath, ["--watch", "main.cjs"], { cwd });
  onTestFinished(() => host.kill());
  expect(String(await once(host.stdout, "data"))).toContain([...Array(30).keys()].join());
});

describe.runIf(process.platform === "linux")("on Linux", () => {
  test.each([
    ["as it is", ""],
    ["with 2 GB of address space", "ulimit -v 2400000;"],
    ["with a small stack", "ulimit -s 1024;"]
  ])("a process %s gets its answers, and exits", (_, limit) => {
    const cwd = createProject({ "main.cjs": NESTED });
    expect(
      outputOf("sh", ["-c", `${limit} exec "$0" main.cjs`, process.execPath], { cwd })
    ).toMatch(ANSWERS);
  });

  test("with too little address space for a thread, files are parsed or refused", () => {
    const cwd = createProject({
      "main.cjs": scriptFor([nested(1), nested(2000), '"!".repeat(2e6) + "x.at(0)"', SLOW])
    });
    const output = outputOf(
      "sh",
      ["-c", 'ulimit -v 1400000; exec "$0" main.cjs', process.execPath],
      { cwd }
    );
    expect(output).toMatch(ANSWERS);
    expect(output).toContain("too much memory");
  });

  test.each([4_000_000, 8_000_000])("under a cap of %i kB, the host keeps its room", (cap) => {
    const size =
      'Number(/VmSize:\\s+(\\d+)/.exec(require("fs").readFileSync("/proc/self/status"))[1])';
    const sources = ['"x.at(0)"', '"x.at(0);" + "a.b(c, d);".repeat(50000)'];
    const cwd = createProject({
      "main.cjs": `const before = ${size}; ${scriptFor(sources)} console.log(${size} - before);`
    });
    const command = `ulimit -v ${cap}; exec "$0" main.cjs`;
    const [small, large, kilobytes] = outputOf("sh", ["-c", command, process.execPath], { cwd })
      .split("\n")
      .map(Number);
    expect([small, large]).toEqual([1, 1]);
    expect(kilobytes).toBeLessThan(500_000);
  });

  test("no thread starts until a file needs it", () => {
    const script = `process.on("worker", () => console.log("started"));
      const plugins = [require("string-ponyfills/rollup")({ targets: "ie 11", unserved: "ignore" })];
      require(${JSON.stringify(path.join(REPO, "node_modules/rollup"))}).rollup({ input: "main.cjs", plugins })
        .then(() => console.log("built"));`;
    expect(runScript(script)).toBe("built\n");
  });

  /** A host whose child is at work, and that child's id. */
  async function startSlowJob() {
    const host = spawn(process.execPath, ["main.cjs"], {
      cwd: createProject({ "main.cjs": scriptFor([SLOW]) })
    });
    onTestFinished(() => host.kill());
    const children = () => outputOf("sh", ["-c", `cat /proc/${host.pid}/task/*/children`]);
    await vi.waitFor(() => expect(children()).toMatch(/\d/), { timeout: 30_000, interval: 10 });
    return { host, child: Number(children()) };
  }

  test.each(["SIGINT", "SIGKILL"])(
    "a job that %s interrupts fails, and is no refusal",
    async (signal) => {
      const { host, child } = await startSlowJob();
      process.kill(child, signal);
      expect(String(await once(host.stdout, "data"))).toMatch(
        /^Error string-ponyfills: The parsing of/
      );
    }
  );

  test("the child does not outlive a build that is killed", async () => {
    const { host, child } = await startSlowJob();
    host.kill("SIGKILL");
    const isRunning = () =>
      existsSync(`/proc/${child}`) && !/\) Z/.test(readFileSync(`/proc/${child}/stat`));
    await vi.waitFor(() => expect(isRunning()).toBe(false), 30_000);
  });
});

test("a source map with methods and getters crosses to the thread", () => {
  class ToolMap {
    version = 3;
    sources = ["first.ts"];
    names = [];
    toUrl = () => "";
    get mappings() {
      return "AAAA";
    }
  }
  const { map } = transform("x.at(0)", { targets: "ie 11", inputSourceMap: new ToolMap() });
  expect(map.sources).toEqual(["first.ts"]);
});

test.each([
  ["waits", 'require("string-ponyfills").transform(code, options)'],
  [
    "awaits",
    `await require("string-ponyfills/rollup")(options)[0].transform.handler.call(
      { resolve: async () => null, addWatchFile() {}, warn(text) { throw Error(text); } }, code, "a.js")`
  ]
])("a caller that %s hears that the thread has died, and the next job is done", (_, call) => {
  const script = `const threads = require("node:worker_threads");
    const { Worker } = threads;
    threads.Worker = function (file, options) {
      threads.Worker = Worker;
      return new Worker("process.exit(1)", { ...options, eval: true });
    };
    const [code, options] = ["x.at(0)", { targets: "ie 11" }];
    const attempt = async () => ${call};
    attempt().catch(({ message }) => console.log(message)).then(attempt).then(({ code }) => console.log(code));`;
  expect(runScript(script)).toMatch(/too much memory[^]*_at\.ponyfill\(/);
});
