// The recipes of docs/dev-server.md, as they stand there.
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { STAGED } from "../../scripts/build/plain-entries.js";
import { writeFiles } from "../support/project.js";
import { snippets } from "../support/snippets.js";
import { NO_OLD_BROWSERS, visit } from "./browsers.js";

/** Firefox 78 lacks `at`, `??=` and private fields, here and in marked. */
const LAST_WORD = `import { marked } from "marked";
  export class Words {
    #all;
    last(text) {
      this.#all ??= marked.parseInline(text).split(" ");
      return this.#all.at(-1);
    }
  }`;

const recipe = (name) => snippets.find(({ label }) => label === name).code;

/** Inside this folder, where its dependencies are installed. */
async function visitServer(files, program, ...args) {
  mkdirSync(path.join(import.meta.dirname, ".cache"), { recursive: true });
  const cwd = mkdtempSync(path.join(import.meta.dirname, ".cache/dev-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const manifest = JSON.stringify({ "string-ponyfills": { targets: "firefox 78" } });
  writeFiles(cwd, { ...files, "package.json": manifest, "src/words.js": LAST_WORD });
  cpSync(STAGED, path.join(cwd, "node_modules/string-ponyfills"), { recursive: true });
  const bin = path.join(import.meta.dirname, "node_modules/.bin", program);
  const command = [process.execPath, bin, ...args, "--host", "127.0.0.1", "--port", "4173"];
  const { failed, errors } = await visit({ cwd, command }, "Firefox 78", [{ text: "It works" }]);
  // The visit passes on no WebSocket.
  return { failed, errors: errors.filter((error) => /SyntaxError|TypeError/.test(error)) };
}

test.skipIf(NO_OLD_BROWSERS)("Vite's dev server works in Firefox 78", async () => {
  const name = "vite.device.config.mjs";
  const files = {
    [name]: `import vue from "@vitejs/plugin-vue";\n${recipe(name).replace("plugins: [", "plugins: [vue(), ")}`,
    "index.html": `<link rel="stylesheet" href="/src/linked.css" />
      <main style="display: none"></main><script type="module" src="/src/main.ts"></script>`,
    "src/linked.css": "main { display: block !important }",
    "src/main.ts": `import { createApp } from "vue";
      import App from "./app.vue";
      import "./style.css";
      createApp(App).mount("main" as string);`,
    "src/style.css": "p { color: green }",
    "src/app.vue": `<script setup>
        import { Words } from "./words.js";
        let word;
        word ??= new Words().last("all works");
      </script>
      <template><p>{{ ["It"].at(0) }} {{ word }}</p></template>
      <style>p { margin: 0 }</style>`
  };
  expect(await visitServer(files, "vite", "--config", name)).toEqual({ failed: [], errors: [] });
});

test.skipIf(NO_OLD_BROWSERS)("webpack's dev server works in Firefox 78", async () => {
  const name = "webpack.device.config.mjs";
  const files = {
    [name]: recipe(name),
    "public/index.html": '<main></main><script defer src="main.js"></script>',
    "src/index.js": `import { Words } from "./words.js";
      document.querySelector("main").textContent = "It " + new Words().last("all works");`
  };
  expect(await visitServer(files, "webpack-cli", "serve", "--config", name)).toEqual({
    failed: [],
    errors: []
  });
});
