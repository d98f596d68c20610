// One small site for each framework, whose config is the one in docs/frameworks.md. `call` goes into a
// component, and `inline` into a script of the page's own HTML.
import { snippets } from "../support/snippets.js";

/** The manual's config of that name, with what the site itself needs put after `anchor`. */
function documented(name, anchor = "", addition = "") {
  const { code } = snippets.find(
    ({ page, label }) => page === "docs/frameworks.md" && label === name
  );
  if (!code.includes(anchor)) throw new Error(`The manual's ${name} no longer has ${anchor}`);
  return code.replace(anchor, () => anchor + addition);
}

const SHARED = (call) => `import { format } from "date-fns";
import { groupBy } from "es-toolkit";
import { marked } from "marked";

export function greeting(name) {
  ${call}
  const groups = groupBy(name.split("-"), (word) => word.at(0));
  const text = marked.parseInline("**" + Object.keys(groups).at(-1) + "**").replaceAll("strong", "b");
  return "Hydrated " + text + " in " + format(new Date(2024, 5, 1), "MMMM");
}
`;

const reactButton = `import { useEffect, useState } from "react";
import { greeting } from "../lib/greeting.js";
export function Item() {
  const [text, setText] = useState("Waiting");
  useEffect(() => setText(greeting("old-browser") + self.fromPage), []);
  return <p>{text}</p>;
}
`;

const pageScript = (inline) =>
  `self.fromPage = " on " + location.protocol.split(":").at(0); ${inline}`;

export const HYDRATED = "Hydrated <b>b</b> in June on http";

export const SITES = {
  Next: {
    command: ["../../node_modules/next/dist/bin/next", "build"],
    folder: "out",
    publicDir: "public",
    manifest: { browserslist: ["firefox 78"] },
    files: ({ call, inline, top }) => ({
      "next.config.mjs": documented(
        "next.config.mjs",
        "withStringPonyfills({",
        `output: "export",
        turbopack: { root: ${JSON.stringify(top)} },
        compiler: { runAfterProductionCompile: async () => console.log("The user's own hook ran") },`
      ),
      "lib/greeting.js": SHARED(call),
      "app/page.js": `"use client";\n${reactButton}export default Item;`,
      "app/layout.js": `export default ({ children }) => (
        <html><body><script dangerouslySetInnerHTML={{ __html: ${JSON.stringify(pageScript(inline))} }} />{children}</body></html>
      );`
    })
  },
  SvelteKit: {
    command: ["node_modules/vite/bin/vite.js", "build"],
    folder: "build",
    publicDir: "static",
    files: ({ call, inline }) => ({
      "vite.config.js": documented("vite.config.js"),
      "lib/greeting.js": SHARED(call),
      "src/app.html": `<!doctype html>
        <html><head><meta charset="utf-8" /><script>${pageScript(inline)}</script>%sveltekit.head%</head>
        <body><div>%sveltekit.body%</div></body></html>`,
      "src/routes/+layout.js": "export const prerender = true;",
      "src/routes/+page.svelte": `<script>
          import { onMount } from "svelte";
          import { greeting } from "../../lib/greeting.js";
          let text = $state("Waiting");
          onMount(() => { text = greeting("old-browser") + self.fromPage; });
        </script>
        <p>{text}</p>`
    })
  },
  Astro: {
    command: ["node_modules/astro/bin/astro.mjs", "build"],
    folder: "dist",
    publicDir: "public",
    files: ({ call, inline }) => ({
      "astro.config.mjs": `import react from "@astrojs/react";
        ${documented("astro.config.mjs", "integrations: [", "react(), ")}`,
      "lib/greeting.js": SHARED(call),
      "src/ui.jsx": `${reactButton}export const UI = { Item };`,
      "src/pages/index.astro": `---\nimport { UI } from "../ui.jsx";\n---
        <html><head><script is:inline>${pageScript(inline)}</script></head>
        <body><UI.Item client:load /></body></html>`
    })
  },
  Nuxt: {
    command: ["node_modules/nuxt/bin/nuxt.mjs", "generate"],
    folder: ".output/public",
    publicDir: "public",
    files: ({ call, inline }) => ({
      "nuxt.config.js": documented(
        "nuxt.config.js",
        "export default {",
        `
        compatibilityDate: "2026-01-01",
        app: { head: { script: [{ innerHTML: ${JSON.stringify(pageScript(inline))} }] } },`
      ),
      "lib/greeting.js": SHARED(call),
      "app/app.vue": `<script setup>
          import { greeting } from "../lib/greeting.js";
          const text = ref("Waiting");
          onMounted(() => { text.value = greeting("old-browser") + self.fromPage; });
        </script>
        <template><p>{{ text }}</p></template>`
    })
  }
};

/** Tools with no adapter of ours. One command after the build finishes their folders. */
export const SITES_WITH_NO_HOOK = {
  "React Router": {
    command: ["node_modules/@react-router/dev/bin.js", "build"],
    folder: "build/client",
    // Its pages need streams, which the old Firefoxes lack.
    browser: "WebKit",
    manifest: { dependencies: { "@react-router/node": "*", isbot: "*" } },
    files: ({ call, inline }) => ({
      "vite.config.js": `import { reactRouter } from "@react-router/dev/vite";
        export default { plugins: [reactRouter()], build: { target: "safari16" } };`,
      "react-router.config.js": "export default { ssr: false };",
      "lib/greeting.js": SHARED(call),
      "app/routes.js": 'export default [{ index: true, file: "home.jsx" }];',
      "app/home.jsx": `${reactButton.replace("export ", "")}export default Item;`,
      "app/root.jsx": `import { Outlet, Scripts } from "react-router";
        export const Layout = ({ children }) => (
          <html><head><script dangerouslySetInnerHTML={{ __html: ${JSON.stringify(pageScript(inline))} }} /></head>
          <body>{children}<Scripts /></body></html>
        );
        export default () => <Outlet />;`
    })
  },
  Parcel: {
    command: ["node_modules/parcel/lib/bin.js", "build", "index.html", "--no-autoinstall"],
    folder: "dist",
    browser: "Firefox 78",
    manifest: { browserslist: ["firefox 78"], dependencies: { react: "^19.0.0" } },
    files: ({ call, inline }) => ({
      "lib/greeting.js": SHARED(call),
      "src/main.jsx": `import { createRoot } from "react-dom/client";
        ${reactButton}createRoot(document.querySelector("main")).render(<Item />);`,
      "index.html": `<!doctype html><script>${pageScript(inline)}</script>
        <main></main><script type="module" src="src/main.jsx"></script>`
    })
  }
};
