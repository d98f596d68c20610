// The inline scripts that are read from a framework's sources, to be named.
import path from "node:path";
import { expect, test } from "vitest";
import { templatesIn } from "../../dist/esm/src/hosts/frameworks/templates.js";
import { scriptElements } from "../../dist/esm/src/parse/script-elements.js";
import { createProject } from "../support/project.js";

const NEXT = 'import Run from "next/script";';

/** The file, its text, and the scripts in it. One that ships as a string too has a `*` before it. */
const CASES = [
  ["a.js", '<script dangerouslySetInnerHTML={{ __html: "a.at(0)" }} />', ["a.at(0)"]],
  ["a.tsx", `${NEXT} const b: string = "a.at(0)"; <Run id="a">{b}</Run>`, ["*a.at(0)"]],
  [
    "a.jsx",
    `${NEXT} <Run dangerouslySetInnerHTML={{ __html: \`a.at(\${b})\` }} />`,
    ["*a.at(unknown)"]
  ],
  ["a.jsx", `${NEXT} <Run>{\`if \${b}\`}</Run>`, []],
  ["a.jsx", `${NEXT} <Run type="application/ld+json">{"{}"}</Run>`, []],
  ["a.jsx", `${NEXT} <Run src="/a.js" />`, []],
  ["a.jsx", '<div dangerouslySetInnerHTML={{ __html: "a.at(0)" }} />', []],
  [
    "a.vue",
    '<script setup>useHead({ script: [{ innerHTML: "a.at(0)" }, { src }] });</script>',
    ["*a.at(0)"]
  ],
  [
    "a.svelte",
    "<script>b</script><svelte:head><script>a.at(0)</script></svelte:head>",
    ["*a.at(0)"]
  ],
  ["a.astro", "<script>b</script><script is:inline>a.at(0)</script>", ["a.at(0)"]],
  [
    "a.jsx",
    "function go() { a.at(0); } <script dangerouslySetInnerHTML={{ __html: `(${go.toString()})()` }} />",
    ["(unknown)()", "(function go() { a.at(0); })();"]
  ],
  ["a.vue", "<script setup>onPrehydrate(() => a.at(0));</script>", ["(() => a.at(0))();"]],
  [
    "a.md",
    "`<script>b</script>`\n```\n<script>c</script>\n```\n<script>a.at(0)</script>",
    ["a.at(0)"]
  ],
  ["a.html", "<script>a.at(0)</script>", ["a.at(0)"]],
  ["a.astro", "<Late server:defer />", ["await fetch(url);"]],
  ["node_modules/a/a.js", '<script dangerouslySetInnerHTML={{ __html: "a.at(0)" }} />', []]
];

test.each(CASES)("%s: %s", (name, code, expected) => {
  const root = createProject({ [name]: code }, []);
  const scripts = templatesIn(path.join(root, name)).flatMap(({ html, shipsAsText }) =>
    scriptElements(html, true).map(
      ({ start, end }) => (shipsAsText ? "*" : "") + html.slice(start, end)
    )
  );
  expect(scripts).toEqual(expected);
});
