export const options = { targets: "chrome 56", exclude: ["syntax"] };

const [SHIM, USE] = ["Object.hasOwn = f;", "Object.hasOwn(a, b);"];
const inline = (code, attributes = "") => `<script ${attributes}>${code}</script>`;
const shim = (attributes = "") => inline("", `${attributes} src="/shim.js"`);
const use = (attributes = "") => inline("", `${attributes} src="/use.js"`);

/** The page, with the files that it names. */
function page(...scripts) {
  const html = scripts.join("");
  const files = Object.entries({ "shim.js": SHIM, "use.js": USE });
  return { "a.html": html, ...Object.fromEntries(files.filter(([name]) => html.includes(name))) };
}

export const excused = [
  SHIM + USE,
  `import "core-js/actual/object/has-own"; ${USE}`,
  { "a.js": `import "./shim.js"; ${USE}`, "shim.js": SHIM },
  {
    "a.js": 'import { load, run } from "./shared.js"; load(); run();',
    "shared.js": `var load = wrap(() => { ${SHIM} }); function run() { ${USE} } export { load, run };`
  },
  page(shim(), use()),
  page(shim(), use("async")),
  page(use("defer"), shim()),
  page(use("defer"), inline(SHIM)),
  page(shim("nomodule"), use()),
  page(inline("log(1);"), shim(), inline(USE)),
  page(inline(USE, 'type="module"'), shim())
];

export const named = [
  {
    "a.js": 'import { load } from "./shared.js"; load();',
    "shared.js": `var load = wrap(() => { ${SHIM} }); ${USE} export { load };`
  },
  USE + SHIM,
  { "a.js": USE, "shim.js": SHIM },
  page(shim('type="text/plain"'), use()),
  page(inline(SHIM, 'type="text/plain"'), use()),
  page(inline("log(1);"), use(), inline(SHIM)),
  page(inline(USE), inline(SHIM)),
  page(shim("defer"), use("async")),
  page(shim("async"), use("defer")),
  page(shim("defer"), use()),
  page(use("async"), shim()),
  page(inline(SHIM, 'type="module"'), use())
];
