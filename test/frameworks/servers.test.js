// What a visitor gets from each framework's built server: a page that works, or whose cause the build has named.
import { createHash } from "node:crypto";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { NO_OLD_BROWSERS, visit } from "../apps/browsers.js";
import { adding, buildSite, namedIn, replacing } from "./build-site.js";
import { HYDRATED, SITES } from "./sites.js";

const LOG = { unserved: "log" };
const NEXT = path.join(import.meta.dirname, SITES.Next.command[0]);

/** The page's own script fails at the call that was named, and all that is bundled works. */
async function expectOnlyPageScriptToFail(server) {
  const steps = [{ text: HYDRATED.replace(" on http", "undefined") }];
  expect(await visit(server, "Firefox 78", steps)).toMatchObject({
    failed: [],
    errors: [expect.stringMatching(/\.at is not a function/)]
  });
}

describe.skipIf(NO_OLD_BROWSERS)("a page that is rendered on demand", () => {
  test("Next names its inline script, and that of a page which it has rendered ahead", async () => {
    // Only the written page shows this text, as another module holds it.
    const ahead = `import { text } from "../../lib/text.js";
      export default function Ahead() { return <script dangerouslySetInnerHTML={{ __html: text }} />; }`;
    const { log, server, check } = buildSite(SITES.Next, {
      options: LOG,
      edits: [
        replacing("next.config.mjs", 'output: "export",', ""),
        (files) => ({ ...files, "app/item.js": files["app/page.js"] }),
        adding({
          "app/page.js":
            'export { default } from "./item.js";\nexport const dynamic = "force-dynamic";',
          "app/ahead/page.js": ahead,
          "lib/text.js": 'export const text = "self.sound = location.hash.isWellFormed();";'
        })
      ]
    });
    expect(namedIn(log)).toEqual([
      "at (firefox 78) in app/layout.js:2",
      expect.stringMatching(/^isWellFormed \(firefox 78\) in \.next\/server\/app\/ahead\.html/)
    ]);
    expect(check(".next/static").status).toBe(0);
    await expectOnlyPageScriptToFail(server(NEXT, "start", "--hostname", "127.0.0.1"));
  });

  test("SvelteKit names the script of app.html, and guards one whose hash was in its last output", async () => {
    const copied = "self.theme = location.hash.at(1);";
    const etag = createHash("sha256").update(copied).digest("base64url");
    const { log, server } = buildSite(SITES.SvelteKit, {
      options: LOG,
      edits: [
        replacing("vite.config.js", "adapter-static", "adapter-node"),
        adding({
          "src/routes/+layout.js": "",
          "static/theme.js": copied,
          "build/adapter-node.js": `export const etag = "${etag}";`
        })
      ]
    });
    expect(namedIn(log)).toEqual(["at (firefox 78) in src/app.html:2"]);
    await expectOnlyPageScriptToFail(server("build/index.js"));
  });

  test("SvelteKit names what its server writes for a service worker and for a promise", () => {
    const { log } = buildSite(SITES.SvelteKit, {
      options: { ...LOG, targets: "chrome 69" },
      edits: [
        replacing("vite.config.js", "adapter-static", "adapter-node"),
        adding({
          "src/routes/+layout.js": "",
          "src/routes/+page.server.js":
            "export const load = () => ({ later: Promise.resolve(1) });",
          "src/service-worker.js": 'self.addEventListener("install", () => {});'
        })
      ]
    });
    expect(log).toMatch(/cannot load, .*optional-chaining.* in @sveltejs\/kit:/);
    expect(log).toMatch(/globalThis \(chrome 69\) in @sveltejs\/kit:/);
  });

  test("Astro names its is:inline script and a chunk that it inlines, but no page that is guarded", async () => {
    const { log, server } = buildSite(SITES.Astro, {
      options: LOG,
      edits: [
        replacing("astro.config.mjs", /^/, 'import node from "@astrojs/node";\n'),
        replacing(
          "astro.config.mjs",
          "integrations:",
          'output: "server", adapter: node({ mode: "standalone" }), integrations:'
        ),
        adding({
          "src/pages/weak.astro": "<script>self.weak = new WeakRef(self);</script>",
          "src/pages/ahead.astro":
            "---\nexport const prerender = true;\n---\n<script is:inline>location.hash.isWellFormed();</script>"
        })
      ]
    });
    expect(namedIn(log)).toEqual([
      "WeakRef (firefox 78) in src/pages/weak.astro:1",
      "at (firefox 78) in src/pages/index.astro:4"
    ]);
    await expectOnlyPageScriptToFail(server("dist/server/entry.mjs"));
  });

  test("Nuxt guards the scripts of app.head, and names the rest of them and one of useHead", async () => {
    const template = '{ type: "text/x-template", innerHTML: "<p>{{ a.at(0) }}</p>" },';
    const head = 'useHead({ script: [{ innerHTML: "self.later = () => name.isWellFormed();" }] });';
    const { log, server } = buildSite(SITES.Nuxt, {
      options: LOG,
      command: ["build"],
      inline: "self.split = () => new Intl.Segmenter();",
      edits: [
        replacing("nuxt.config.js", "script: [", `script: [${template}`),
        replacing("app/app.vue", "const text", `${head} const text`)
      ]
    });
    expect(log).toContain("2 things in this build");
    expect(namedIn(log)).toEqual([
      "Intl.Segmenter (firefox 78) in nuxt.config.js:4",
      "isWellFormed (firefox 78) in app/app.vue:3"
    ]);
    expect(
      await visit(server(".output/server/index.mjs"), "Firefox 78", [{ text: HYDRATED }])
    ).toMatchObject({ failed: [], errors: [] });
  });
});
