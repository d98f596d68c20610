import { spawn } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { expect, onTestFinished, test } from "vitest";
import { WASM } from "../../scripts/wasm/paths.js";
import { DELETE_NATIVES } from "../support/natives.js";
import { outputOf, run, writeFiles } from "../support/project.js";
import { REPO } from "../support/realm.js";
import { TOOLS } from "../support/tools.js";
import { APP, RESULT } from "./app.js";
import { openOldPage } from "./browser.js";

const nextIn = (folder) => path.join(folder, "node_modules/next/dist/bin/next");
const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };

// Turbopack's own runtime passes through no loader, and needs these.
const KEPT = /"(startsWith|endsWith|includes)",/g;

const SITE = {
  ...APP,
  "next.config.mjs": `import withStringPonyfills from ${JSON.stringify(path.join(REPO, "entries/next.cjs"))};
    export default withStringPonyfills(
      { turbopack: { root: ${JSON.stringify(REPO)} }, typescript: { ignoreBuildErrors: true } },
      { targets: "ie 11", files: { exclude: /never/ } }
    );`,
  ".browserslistrc": "chrome 120",
  "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/worker.mjs": "export const last = (text) => text.at(-1);",
  "app/page.js": `"use client";
    import { useEffect, useState } from "react";
    import "../src/main.js";
    export default function Page() {
      const [text, setText] = useState("");
      useEffect(() => setText(globalThis.result.padEnd(20, ".")), []);
      useEffect(() => {
        const url = new URL("./worker.mjs", import.meta.url);
        Function("url", "return import(url)")(url.href).then((module) => (window.asset = typeof module.last));
      }, []);
      return <p id="out">{text}</p>;
    }`
};

function build(folder, files, flags) {
  // Turbopack reads nothing outside its root, so the site is built inside the checkout.
  mkdirSync(path.join(folder, ".cache"), { recursive: true });
  const cwd = mkdtempSync(path.join(folder, ".cache/next-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  writeFiles(cwd, files);
  const installed = path.join(cwd, "node_modules/string-ponyfills");
  for (const name of [
    "package.json",
    "dist",
    "entries",
    "swc-plugin/package.json",
    path.relative(REPO, WASM)
  ])
    cpSync(path.join(REPO, name), path.join(installed, name), { recursive: true });
  outputOf(process.execPath, [nextIn(folder), "build", ...flags], { cwd, env });
  return [nextIn(folder), cwd];
}

async function start(next, cwd) {
  const server = spawn(process.execPath, [next, "start", "-H", "127.0.0.1", "-p", "0"], {
    cwd,
    env
  });
  onTestFinished(() => server.kill());
  let printed = "";
  server.stdout.on("data", (chunk) => (printed += chunk));
  await expect.poll(() => printed, { timeout: 60_000 }).toContain("Ready");
  return /http:\/\/127.0.0.1:\d+/.exec(printed)[0];
}

test.each([
  [16, ["--turbopack"], REPO],
  [16, ["--webpack"], REPO],
  [15, ["--turbopack"], TOOLS],
  [15, [], TOOLS]
])(
  "Next %i's build %j gives a page that hydrates without the natives",
  async (_, flags, folder) => {
    const [next, cwd] = build(folder, SITE, flags);
    const { evaluate, errors } = await openOldPage(
      await start(next, cwd),
      flags.includes("--turbopack") ? DELETE_NATIVES.replace(KEPT, "") : DELETE_NATIVES
    );
    await expect
      .poll(async () => [errors, await evaluate('document.getElementById("out").textContent')], {
        timeout: 30_000
      })
      .toEqual([[], RESULT.padEnd(20, ".")]);
    expect(await evaluate('"padStart" in String.prototype')).toBe(false);
    await expect.poll(() => evaluate("window.asset")).toBe("function");
    const checked = run(
      process.execPath,
      [
        path.join(REPO, "entries/cli.cjs"),
        "check",
        ".next/static",
        "--targets",
        "ie 11",
        "--exclude",
        "trim,codePointAt",
        "--json"
      ],
      { cwd }
    );
    // Turbopack's runtime passes through no loader, and its server build emits a second copy of the
    // worker. Next's own polyfills call `trim`, and the app ignores its `codePointAt`.
    const faulty = new Set(
      JSON.parse(checked.stdout).findings.map(
        ({ file }) => /turbopack-|media\/worker/.exec(file)?.[0] ?? file
      )
    );
    const ofTurbopack = flags.includes("--turbopack") ? ["media/worker", "turbopack-"] : [];
    expect([...faulty].sort()).toEqual(ofTurbopack);
    const onServer = globSync(".next/server/**/*.js", { cwd, absolute: true });
    expect(onServer.filter((file) => readFileSync(file, "utf8").includes("Called on "))).toEqual(
      []
    );
  }
);

// Each of the two entries leaves the other's method alone, so one build shows that both work.
test.each(["--turbopack", "--webpack"])(
  "with %s, swcPlugins takes the plugin's name, and swcPlugin()",
  async (flag) => {
    const files = {
      "package.json": '{ "name": "site" }',
      "next.config.mjs": `import { swcPlugin } from "string-ponyfills/swc";
      const swcPlugins = [
        ["string-ponyfills/swc-plugin", { exclude: ["isWellFormed"] }],
        swcPlugin({ exclude: ["toWellFormed"] })
      ];
      export default { turbopack: { root: ${JSON.stringify(REPO)} }, experimental: { swcPlugins } };`,
      ".browserslistrc": "chrome 130",
      "app/old/.browserslistrc": "chrome 100",
      "app/old/text.js":
        "export const both = (text) => [text.toWellFormed(), text.isWellFormed()];",
      "app/old/left.js": `// string-ponyfills-ignore
        globalThis.toWellFormed = (text) => text.toWellFormed();
        // string-ponyfills-ignore
        globalThis.isWellFormed = (text) => text.isWellFormed();`,
      "app/layout.js": SITE["app/layout.js"],
      "app/page.js": `"use client";
      import { useEffect } from "react";
      import "./old/left.js";
      import { both } from "./old/text.js";
      export default function Page() {
        useEffect(() => void (window.result = both(location.hash + "\\ud800")), []);
        return <p />;
      }`
    };
    const { evaluate, errors } = await openOldPage(
      await start(...build(REPO, files, [flag])),
      "delete String.prototype.toWellFormed; delete String.prototype.isWellFormed;"
    );
    await expect
      .poll(async () => [errors, await evaluate("window.result")], { timeout: 30_000 })
      .toEqual([[], ["\ufffd", false]]);
    for (const method of ["toWellFormed", "isWellFormed"]) {
      const thrown = await evaluate(`try { ${method}("a") } catch (error) { error.message }`);
      expect(thrown).toContain(`.${method} is not a function`);
    }
  }
);
