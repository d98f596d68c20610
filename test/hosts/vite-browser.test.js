import { svelte } from "@sveltejs/vite-plugin-svelte";
import vue from "@vitejs/plugin-vue";
import stringPonyfills from "string-ponyfills/vite";
import { build, createServer, preview } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { DELETE_NATIVES } from "../support/natives.js";
import { createProject, writeFiles } from "../support/project.js";
import { APP, RESULT } from "./app.js";
import { openOldPage } from "./browser.js";
import { loadVite } from "./working-builds/hosts.js";

const PAGE = {
  ...APP,
  "index.html": `<div id="vue"></div><div id="svelte"></div><script type="module" src="/src/page.js"></script>
    <script>var classic = location.protocol.at(-1)?.padEnd(2, "/");</script>
    <script type="module">window.inline = classic.at(0);</script>`,
  "src/page.js": `import "./main.js";
    import { createApp } from "vue";
    import { mount } from "svelte";
    import Vue from "./Last.vue";
    import Svelte from "./Last.svelte";
    createApp(Vue, { text: "vue" }).mount("#vue");
    mount(Svelte, { target: document.getElementById("svelte"), props: { text: "sv" } });
    new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => (window.worker = data);
    import("./lazy.js").then(({ default: value }) => (window.lazy = value));`,
  "src/lazy.js": 'export default "z".repeat(2);',
  "src/old-engine.js": DELETE_NATIVES,
  // The guard is imported first, so the worker loads its code only after the deletion.
  "src/worker.js": 'import "./old-engine.js"; import("./work.js");',
  "src/work.js": 'postMessage(self.location.protocol.at(0) + ("at" in String.prototype));',
  "src/Last.vue": `<script setup lang="ts">const props = defineProps<{ text: string }>(); const first = props.text.at(0);</script>
    <template><p>{{ first }}{{ text.at(-1) }}</p></template><style>p { content: ".at" }</style>`,
  "src/Last.svelte": "<script>let { text } = $props();</script><p>{text.at(-1)}</p>"
};

const READ = `[window.result, window.inline, window.worker, window.lazy,
  document.getElementById("vue").textContent, document.getElementById("svelte").textContent, "at" in String.prototype]`;

const configOf = (root) => ({
  root,
  configFile: false,
  logLevel: "error",
  plugins: [vue(), svelte({ configFile: false }), stringPonyfills()],
  worker: { format: "es" },
  server: { host: "127.0.0.1", port: 0 },
  preview: { host: "127.0.0.1", port: 0 }
});

async function expectWorkingPage(server) {
  onTestFinished(() => server.close());
  const { evaluate, errors } = await openOldPage(server.resolvedUrls.local[0]);
  await expect
    .poll(async () => [errors, await evaluate(READ)], { timeout: 60_000 })
    .toEqual([[], [RESULT, ":", "hfalse", "zz", "ve", "v", false]]);
}

test("a build runs in Chromium without the natives", async () => {
  const root = createProject(PAGE, ["vue", "svelte"]);
  await build(configOf(root));
  await expectWorkingPage(await preview(configOf(root)));
});

test("debug gives places in the user's components and page", async () => {
  const root = createProject(PAGE, ["vue", "svelte"]);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const plugins = [vue(), svelte({ configFile: false }), stringPonyfills({ debug: true })];
  await build({ ...configOf(root), plugins });
  const places = log.mock.calls.join().matchAll(/^ +(index\.html|src\/Last\.\w+):(\d+):(\d+)$/gm);
  const found = Array.from(
    places,
    ([, file, line, column]) =>
      PAGE[file]
        .split("\n")
        .at(line - 1)
        .slice(column - 1)
        .split(")")[0]
  );
  expect(found).toEqual(["at(-1", "at(0", "at(-1", "at(0", "at(-1", 'padEnd(2, "/"']);
});

test("so does the dev server, with dependencies that were pre-bundled for other targets", async () => {
  const root = createProject({ ...PAGE, ".browserslistrc": "chrome 120" }, ["vue", "svelte"]);
  const earlier = await (await createServer(configOf(root))).listen();
  const { depsOptimizer } = earlier.environments.client;
  await depsOptimizer.scanProcessing;
  await earlier.transformRequest("/src/main.js");
  await expect
    .poll(() => Object.keys(depsOptimizer.metadata.optimized), { timeout: 60_000 })
    .toContain("esm-dependency");
  await earlier.close();

  writeFiles(root, { ".browserslistrc": "ie 11" });
  await expectWorkingPage(await (await createServer(configOf(root))).listen());
});

test.each([5, 6, 7, 8])(
  "Vite %i's dev server serves classic scripts, and scans globs",
  async (major) => {
    const root = createProject({
      ...APP,
      "node_modules/globbed/package.json": '{ "main": "index.js" }',
      "node_modules/globbed/index.js": "exports.first = (text) => text.at(0);",
      "index.html":
        '<script src="/src/classic.js"></script><script type="module" src="/src/page.js"></script>',
      "src/classic.js": "var classic = location.protocol.at(-1);",
      "src/page.js": `const [part] = Object.values(import.meta.glob("./parts/*.js", { eager: true }));
      window.globbed = part.default.padEnd(2, ".");`,
      "src/parts/a.js": 'import { first } from "globbed"; export default first("xy");'
    });
    const vite = await loadVite(major);
    const server = await vite.createServer({ ...configOf(root), plugins: [stringPonyfills()] });
    onTestFinished(() => server.close());
    await server.listen();
    const optimizer = server.environments?.client.depsOptimizer;
    await optimizer?.scanProcessing;
    // Vite 5 does not show its optimizer.
    if (major > 5) {
      const { discovered, optimized } = optimizer.metadata;
      expect(Object.keys({ ...discovered, ...optimized })).toEqual(["globbed"]);
    }

    const { evaluate, errors } = await openOldPage(server.resolvedUrls.local[0]);
    await expect
      .poll(async () => [errors, await evaluate("[window.classic, window.globbed]")], {
        timeout: 20_000
      })
      .toEqual([[], [":", "x."]]);
  }
);
