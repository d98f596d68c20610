// Each framework builds a site with the packed package, whose options are in package.json alone.
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { NO_OLD_BROWSERS, visit } from "../apps/browsers.js";
import { outputOf, run, writeFiles } from "../support/project.js";
import { REPO } from "../support/realm.js";
import { HYDRATED, SITES } from "./sites.js";

const OPTIONS = {
  targets: "firefox 78",
  beyondStrings: true,
  unserved: "error",
  // It revives a `Temporal` value only if the server has sent one.
  exclude: ["Temporal in devalue"]
};

const env = { PATH: process.env.PATH, HOME: process.env.HOME, NO_COLOR: "1" };
for (const name of ["NEXT", "ASTRO", "NUXT"]) env[`${name}_TELEMETRY_DISABLED`] = "1";

/** Inside this folder, so that the sites find the frameworks. */
let installed;
beforeAll(() => {
  mkdirSync(path.join(import.meta.dirname, ".cache"), { recursive: true });
  installed = mkdtempSync(path.join(import.meta.dirname, ".cache/sites-"));
  writeFiles(installed, { "package.json": "{}" });
  outputOf("npm", ["pack", "--silent", "--pack-destination", installed], { cwd: REPO });
  outputOf("npm", ["install", "--silent", ...globSync("*.tgz", { cwd: installed })], {
    cwd: installed
  });
});
afterAll(() => rmSync(installed, { recursive: true, force: true }));

function build(
  name,
  { call = "", inline = "", options, manifest, edit = (files) => files, command } = {}
) {
  const site = SITES[name];
  const cwd = mkdtempSync(path.join(installed, `${name}-`));
  const stated = {
    type: "module",
    ...site.manifest,
    ...manifest,
    "string-ponyfills": { ...OPTIONS, ...options }
  };
  writeFiles(
    cwd,
    edit({ ...site.files({ call, inline, top: REPO }), "package.json": JSON.stringify(stated) })
  );
  const node = (...args) => run(nodeBinary(24), args, { cwd, env, timeout: 180_000 });
  const { status, stdout, stderr } = node(
    path.join(import.meta.dirname, site.command[0]),
    command ?? site.command[1]
  );
  const cli = path.join(installed, "node_modules/string-ponyfills/entries/cli.cjs");
  return {
    cwd,
    status,
    log: stdout + stderr,
    folder: path.join(cwd, site.folder),
    check: (folder = site.folder) => node(cli, "check", folder)
  };
}

const replacing = (file, from, to) => (files) => ({
  ...files,
  [file]: files[file].replace(from, to)
});
const summariesIn = (log) => log.match(/\d+ things? in this build/g) ?? [];
const textIn = (cwd, glob) =>
  globSync(glob, { cwd, absolute: true, dot: true })
    .map((file) => readFileSync(file, "utf8"))
    .join();

const CALL = 'if (name === "never") return new WeakRef(self);';
const INLINE = "self.later = () => new Intl.Segmenter();";

describe.each(Object.keys(SITES))("%s", (name) => {
  test("says nothing, passes check, and hydrates in an old and a current browser", async () => {
    const { status, log, folder, check } = build(name);
    expect([status, log]).toEqual([0, expect.not.stringMatching(/string-ponyfills(?!\/)/)]);
    expect(check()).toMatchObject({ status: 0 });
    for (const browser of NO_OLD_BROWSERS ? [] : ["Firefox 78", "Chromium"])
      expect(await visit(folder, browser, [{ text: HYDRATED }])).toMatchObject({
        failed: [],
        errors: []
      });
  });

  test("names a call in a component and one in the page's own HTML, once, as check does", () => {
    const { status, log, check } = build(name, {
      call: CALL,
      inline: INLINE,
      options: { unserved: "log" }
    });
    expect([status, summariesIn(log)]).toEqual([0, ["2 things in this build"]]);
    expect(log).toContain("WeakRef (firefox 78) in lib/greeting.js:6: ");
    expect(log).toMatch(/Intl\.Segmenter \(firefox 78\) in .*: It is in an inline script/);
    const named = check().stdout.match(/\S+(?= is missing in)/g);
    expect(new Set(named)).toEqual(new Set(["WeakRef", "Intl.Segmenter"]));
  });

  test('fails under "error" for the inline script alone', () => {
    const { status, log } = build(name, { inline: INLINE });
    expect([status, log]).toEqual([1, expect.stringContaining("Intl.Segmenter (firefox 78)")]);
  });
});

describe("Next", () => {
  test("says which browserslist to paste, and keeps the user's own hook", () => {
    const { status, log, check } = build("Next", { manifest: { browserslist: undefined } });
    expect(log).toContain('add "browserslist": ["firefox 78"] to package.json');
    expect(log).toContain("The user's own hook ran");
    expect([status, check().status]).toEqual([1, 1]);
  });

  test("with a server, check passes its chunks, and a page's script is named", () => {
    const { log, check } = build("Next", {
      edit: replacing("next.config.mjs", 'output: "export",', "")
    });
    expect(log).toMatch(/1 thing.*\n {2}at \(firefox 78\) in \.next\/server\/app\/.*inline script/);
    expect(check(".next/static")).toMatchObject({ status: 0 });
  });
});

describe("SvelteKit", () => {
  test("the command for a static script names the adapter's folder, and works", () => {
    const edit = (files) => ({ ...files, "static/theme.js": "self.theme = location.hash.at(1);" });
    const { cwd, log, check } = build("SvelteKit", { edit, options: { unserved: "log" } });
    const [command] = /npx string-ponyfills rewrite build\/theme.js .*/.exec(log);
    expect(check().status).toBe(1);
    const bin = path.join(installed, "node_modules/.bin/");
    outputOf("sh", ["-c", command.replace("npx ", () => bin)], { cwd });
    expect(check().status).toBe(0);
  });

  test("a script whose hash is in the policy stays as it is, and is named", () => {
    const script = "self.first = location.hash.at(0);";
    const hash = `sha256-${createHash("sha256").update(script).digest("base64")}`;
    const policy = `csp: { directives: { "script-src": ["self", "${hash}"] } }, adapter:`;
    const edit = (files) =>
      replacing(
        "vite.config.js",
        "adapter:",
        policy
      )(replacing("src/app.html", /(?<=<script>).*(?=<\/script>)/, script)(files));
    const { log, folder } = build("SvelteKit", { edit });
    expect(log).toContain("at (firefox 78) in src/app.html:2: It is in an inline script");
    expect(textIn(folder, "index.html")).toContain(`<script>${script}</script>`);
  });
});

test("under Astro's policy, its own script stays as it is, and is named", () => {
  const edit = replacing(
    "astro.config.mjs",
    "integrations:",
    "security: { csp: true }, integrations:"
  );
  const { log, folder } = build("Astro", { edit });
  expect(log).toMatch(/Object.hasOwn \(firefox 78\) in .*astro.*: It is in an inline script/);
  expect(textIn(folder, "index.html")).not.toContain("ponyfill");
});

test("Nuxt's server gets the scripts of app.head guarded, and the rest of them named", () => {
  const { cwd, log } = build("Nuxt", {
    command: "build",
    inline: INLINE,
    options: { unserved: "log" }
  });
  expect(log).toMatch(/1 thing.*\n {2}Intl.Segmenter \(firefox 78\) in nuxt.config.js:4: /);
  expect(textIn(cwd, ".output/server/chunks/**/*.mjs")).toMatch(/ponyfill\w*\(location\.protocol/);
});
