// The parser's thread and the child process: whatever the text or the system, the build lives and ends.
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { transform } from "string-ponyfills";
import { expect, test, vi } from "vitest";
import { createProject, outputOf } from "../support/project.js";

const OPTIONS = { targets: "ie 11", sourceMaps: false };
/** The longest text that the thread takes. */
const LONGEST = 2 ** 18;

function outcomeOf(code, filename) {
  try {
    return transform(code, { ...OPTIONS, filename }).sites.length;
  } catch (error) {
    expect(error.name).toBe("StringPonyfillsError");
    return error.message;
  }
}

test("no mix of openers overflows the thread, at the greatest length that it takes", () => {
  const openers = ["(", "[", "{", "!", "`${", "<a>", "a=>", "...", "a:", "new ", "a(", "class{["];
  const units = fc.array(fc.constantFrom(...openers), { minLength: 1, maxLength: 3 });
  const property = fc.property(units, (parts) => {
    const line = `${parts.join("").repeat(100)}\n`;
    const code = `x.at(0);${line.repeat((LONGEST - 8) / line.length)}`;
    expect(outcomeOf(code, "a.js")).toMatch(/^a\.js/);
  });
  // `([` takes the most stack for its length.
  fc.assert(property, { seed: 262, numRuns: 25, examples: [[["(", "["]]] });
});

test.each([
  ["arrows that are read twice", `x.at(0);${"a?(b):c=>\n".repeat(20_000)}a`, "a.ts"],
  ["a line full of errors", `x.at(0);${"x as a;".repeat(30_000)}`, "a.js"]
])("%s need gigabytes, and are refused", (_, code, filename) => {
  expect(outcomeOf(code, filename)).toMatch(/is more than the parser can take/);
  expect(outcomeOf("x.at(0)".padEnd(2 * LONGEST), filename)).toBe(1);
});

test.each(["/a/+\n", "1n+\n"])(
  "a chain of %j, whose paths need gigabytes, is kept out of the process",
  (link) => {
    const script = `require("string-ponyfills").transform(${JSON.stringify(link)}.repeat(19_000) + "x.at(0)", { targets: "ie 11" })`;
    const cwd = createProject({
      "main.cjs": `try { ${script} } catch {} console.log(process.resourceUsage().maxRSS)`
    });
    expect(Number(outputOf(process.execPath, ["main.cjs"], { cwd }))).toBeLessThan(2 ** 20);
  }
);

const SCRIPT = `const { transform } = require("string-ponyfills");
  for (const depth of [1, 6000, 200000]) {
    try {
      console.log(transform("[".repeat(depth) + "x.at(0)" + "]".repeat(depth), { targets: "ie 11" }).sites.length);
    } catch (error) {
      console.log(error.message.slice(0, 23));
    }
  }`;

test.runIf(process.platform === "linux").each([
  ["as it is", ""],
  ["with 2 GB of address space", "ulimit -v 2000000;"],
  ["with a small stack", "ulimit -s 1024;"]
])("a process %s gets its answers, and exits", (_, limit) => {
  const cwd = createProject({ "main.cjs": SCRIPT });
  expect(outputOf("sh", ["-c", `${limit} exec "$0" main.cjs`, process.execPath], { cwd })).toBe(
    "1\n1\nunknown.js nests deeper\n"
  );
});

test.runIf(process.platform === "linux")(
  "with too little address space for a thread, a build works and exits",
  () => {
    const cwd = createProject(
      {
        "a.js": "x.at(0);".repeat(1000),
        "main.cjs": `${SCRIPT.replace("6000", "1000")}
        const plugins = [require("string-ponyfills/webpack")({ targets: "ie 11" })];
        require("webpack")({ mode: "none", entry: "./a.js", output: { hashFunction: "sha256" }, plugins }, (_, stats) => console.log(stats.compilation.modules.size > 1));`
      },
      ["string-ponyfills", "webpack"]
    );
    const command = 'ulimit -v 1400000; exec "$0" main.cjs';
    expect(outputOf("sh", ["-c", command, process.execPath], { cwd })).toBe(
      "1\n1\nunknown.js nests deeper\ntrue\n"
    );
  }
);

test("a process that may start no thread parses in its own", () => {
  const cwd = createProject({ "main.cjs": SCRIPT.replace(", 6000, 200000", "") });
  const permission = process.allowedNodeEnvironmentFlags.has("--permission") ? "" : "experimental-";
  const flags = [`--${permission}permission`, "--allow-fs-read=*", "--allow-addons"];
  expect(outputOf(process.execPath, [...flags, "main.cjs"], { cwd })).toBe("1\n");
});

test("the host's flags and preloaded scripts stay out of the thread and the child", () => {
  const cwd = createProject({ "once.cjs": 'require("fs").appendFileSync("log", "x");' });
  const env = { ...process.env, NODE_OPTIONS: "--require ./once.cjs" };
  outputOf(process.execPath, ["--input-type=commonjs", "-e", SCRIPT], { cwd, env });
  expect(readFileSync(`${cwd}/log`, "utf8")).toBe("x");
});

test.runIf(process.platform === "linux")(
  "the child does not outlive a build that is killed",
  async () => {
    const cwd = createProject({
      "main.cjs": `require("string-ponyfills").transform("x.at(0)".padEnd(${2 * LONGEST}), { targets: "ie 11" });
      const fs = require("fs");
      for (const task of fs.readdirSync("/proc/self/task"))
        fs.writeSync(1, fs.readFileSync("/proc/self/task/" + task + "/children"));
      process.kill(process.pid, "SIGKILL");`
    });
    const pid = outputOf("sh", ["-c", '"$0" main.cjs || true', process.execPath], { cwd }).trim();
    expect(pid).toMatch(/^\d+$/);
    const state = () => outputOf("sh", ["-c", `cut -d " " -f 3 /proc/${pid}/stat 2>&- || echo Z`]);
    await vi.waitFor(() => expect(state()).toBe("Z\n"), 30_000);
  }
);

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
