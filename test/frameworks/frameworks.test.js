// Each framework writes a site ahead, and the plugin finishes its folder.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";
import { NO_OLD_BROWSERS, visit } from "../apps/browsers.js";
import { outputOf } from "../support/project.js";
import { adding, buildSite, namedIn, replacing } from "./build-site.js";
import { HYDRATED, SITES } from "./sites.js";

const build = (name, settings) => buildSite(SITES[name], settings);

const hashOf = (script) => `sha256-${createHash("sha256").update(script).digest("base64")}`;
const summariesIn = (log) => log.match(/\d+ things? in this build/g) ?? [];
const textIn = (cwd, glob) =>
  globSync(glob, { cwd, absolute: true, dot: true })
    .map((file) => readFileSync(file, "utf8"))
    .join();

const CALL = 'if (name === "never") return new WeakRef(self);';
const INLINE = "self.later = () => new Intl.Segmenter();";
const COPIED = "self.theme = location.hash.at(1);";

describe.each(Object.keys(SITES))("%s", (name) => {
  test("says nothing, passes check, and hydrates in an old and a current browser", async () => {
    const { status, log, folder, check } = build(name, {
      edits: [adding({ [`${SITES[name].publicDir}/theme.js`]: COPIED })],
      // Next tells a config nothing of where it is.
      fromAbove: name === "Next"
    });
    expect([status, log]).toEqual([0, expect.not.stringMatching(/string-ponyfills(?!\/)/)]);
    expect(check()).toMatchObject({ status: 0 });
    for (const browser of NO_OLD_BROWSERS ? [] : ["Firefox 78", "Chromium"])
      expect(await visit(folder, browser, [{ text: HYDRATED }])).toMatchObject({
        failed: [],
        errors: []
      });
  });

  test('fails under "error" for a call in a component and one in the page, as check does', () => {
    const withMaps = replacing(
      "next.config.mjs",
      "output:",
      "productionBrowserSourceMaps: true, output:"
    );
    const edits = name === "Next" ? [withMaps] : [];
    const { status, log, check } = build(name, { call: CALL, inline: INLINE, edits });
    expect([status, summariesIn(log)]).toEqual([1, ["2 things in this build"]]);
    expect(log).toContain("WeakRef (firefox 78) in lib/greeting.js:6: ");
    expect(log).toMatch(/Intl\.Segmenter \(firefox 78\) in .*: It is in an inline script/);
    const named = check().stdout.match(/\S+(?= is missing in)/g);
    expect(new Set(named)).toEqual(new Set(["WeakRef", "Intl.Segmenter"]));
  });
});

// One function turns the summary into the exit code for all frameworks, so one framework is enough here.
test('a build fails under "error" for an inline script alone', () => {
  const { status, log } = build("SvelteKit", { inline: INLINE });
  expect([status, log]).toEqual([1, expect.stringContaining("Intl.Segmenter (firefox 78)")]);
});

describe("Next", () => {
  test("says which browserslist to paste, and keeps the user's own hook", () => {
    const { status, log, check } = build("Next", { manifest: { browserslist: undefined } });
    expect(log).toContain('add "browserslist": ["firefox 78"] to package.json');
    expect(log).toContain("The user's own hook ran");
    expect([status, check().status]).toEqual([1, 1]);
  });

  test("names next/script's text, an export that an adapter copies, and a module with no map for browsers", () => {
    const script = '<Script id="a">{"self.all = location.hash.isWellFormed();"}</Script>';
    const { status, log } = build("Next", {
      // With no map, only the words around a use tell its module.
      call: "if (self.gallery?.isOpen) self.gallery.currentPicture = new WeakRef(self.gallery.firstPicture);",
      options: { unserved: "log" },
      edits: [
        replacing("app/layout.js", /^/, 'import Script from "next/script";\n'),
        replacing("app/layout.js", "{children}</body>", `{children}\n${script}</body>`),
        replacing(
          "next.config.mjs",
          "output:",
          'adapterPath: process.cwd() + "/adapter.js", output:'
        ),
        adding({ "adapter.js": 'export default { name: "own", onBuildComplete() {} };' })
      ]
    });
    expect([status, namedIn(log)]).toEqual([
      0,
      [
        "WeakRef (firefox 78) in lib/greeting.js:6",
        "at (firefox 78) in app/layout.js:3",
        "isWellFormed (firefox 78) in app/layout.js:4"
      ]
    ]);
  });
});

describe("SvelteKit", () => {
  test("finishes a fallback before it is compressed, and lowers a service worker", async () => {
    // An adapter may hand a copy of the builder to another.
    const inner = "adapter({ fallback: 'index.html', precompress: true })";
    const wrapping = `adapter: { name: 'own', adapt: (builder) => ${inner}.adapt({ ...builder }) }`;
    const { status, log, folder, check } = build("SvelteKit", {
      edits: [
        replacing("vite.config.js", "adapter: adapter()", wrapping),
        adding({
          "src/routes/+layout.js": "export const ssr = false;",
          "src/service-worker.js": "self.version ??= location.hash.at(1);"
        })
      ]
    });
    expect([status, namedIn(log), check().stdout]).toEqual([
      0,
      [],
      expect.stringMatching(/^Found 0/)
    ]);
    const page = path.join(folder, "index.html");
    expect(gunzipSync(readFileSync(`${page}.gz`))).toEqual(readFileSync(page));
    if (!NO_OLD_BROWSERS)
      expect(await visit(folder, "Firefox 78", [{ text: HYDRATED }])).toMatchObject({ failed: [] });
  });

  test("scripts that a policy or integrity pins stay as they are, and are named", () => {
    const script = "self.first = location.hash.at(0);";
    const policy = `csp: { directives: { "script-src": ["self", "${hashOf(script)}"] } }, adapter:`;
    const loader = `<script src="/theme.js" integrity="${hashOf(COPIED)}"></script>`;
    const { log, folder } = build("SvelteKit", {
      edits: [
        replacing("vite.config.js", "adapter:", policy),
        replacing("src/app.html", /(?<=<script>).*<\/script>/, `${script}</script>${loader}`),
        adding({ "static/theme.js": COPIED })
      ]
    });
    expect(log).toMatch(/at \(firefox 78\) in static\/theme.js:1: Its hash stands in .*html/);
    expect(textIn(folder, "theme.js")).toBe(COPIED);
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
  const { log, folder } = build("Astro", { edits: [edit] });
  expect(log).toMatch(/Object.hasOwn \(firefox 78\) in .*astro[^]*: It is in an inline script/);
  expect(textIn(folder, "index.html")).not.toContain("ponyfill");
});

test("a hash in a layout's <meta> keeps Astro's own script as it is", () => {
  const prebuilt = "node_modules/@astrojs/runtime/dist/internal/server/astro-island.prebuilt.js";
  const print = `import text from "./${prebuilt}"; process.stdout.write(text);`;
  const script = outputOf(process.execPath, ["--input-type=module", "-e", print], {
    cwd: import.meta.dirname
  });
  const meta = `<meta http-equiv="content-security-policy" content="script-src '${hashOf(script)}'">`;
  const { log, folder } = build("Astro", {
    edits: [replacing("src/pages/index.astro", "<head>", `<head>${meta}`)]
  });
  expect(log).toMatch(/Object.hasOwn \(firefox 78\) in .*astro.*: It is in an inline script/);
  expect(textIn(folder, "index.html")).toContain(`<script>${script}</script>`);
});

test("a hash in Nuxt's app.head.meta keeps a script of app.head as it is", () => {
  const script = "self.first = location.hash.at(0);";
  const meta = {
    "http-equiv": "content-security-policy",
    content: `script-src '${hashOf(script)}'`
  };
  const head = JSON.stringify({ meta: [meta], script: [{ innerHTML: script }] });
  const { log, folder } = build("Nuxt", {
    edits: [replacing("nuxt.config.js", /head: .* \},/, `head: ${head} },`)],
    options: { unserved: "log" }
  });
  expect(log).toMatch(/at \(firefox 78\) in .*: It is in an inline script/);
  expect(textIn(folder, "index.html")).toContain(`<script>${script}</script>`);
});

test("Astro's own target gives way to the one that the summary advises", () => {
  const setting = 'vite: { environments: { client: { build: { target: ["firefox100"] } } } },';
  const { log } = build("Astro", {
    call: "self.seen ??= name;",
    edits: [replacing("astro.config.mjs", "integrations:", `${setting} integrations:`)]
  });
  expect(log).toContain(`set ${setting.replace("firefox100", "firefox78").slice(0, -1)} in`);
});
