// A page's inline script, in a project that keeps the script's hash in some file.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { enterProject } from "../support/project.js";
import { loggingVite } from "./logging-builds.js";

// Its SHA-256 has a slash in it.
const SCRIPT = "self.final = location.hash.at(-1);";
const hashBy = (algorithm) => createHash(algorithm).update(SCRIPT).digest("base64");
const policy = (algorithm = "sha256") => `script-src '${algorithm}-${hashBy(algorithm)}'`;

async function buildWith(files) {
  const top = enterProject({
    ".git/HEAD": "",
    "web/package.json": "{}",
    "web/index.html": `<script>${SCRIPT}</script>`,
    ...files
  });
  const build = loggingVite(8, { build: { target: "firefox78", rollupOptions: {} } });
  const summary = await build(path.join(top, "web"), { targets: "firefox 78" });
  return { summary, page: readFileSync("web/out/index.html", "utf8") };
}

test.each([
  ["web/public/_headers", `/*\n  Content-Security-Policy: ${policy()}`],
  ["web/vercel.json", JSON.stringify({ value: policy() }).replaceAll("/", "\\/")],
  ["web/.env.production", `HASH=${hashBy("sha384")}`],
  ["web/web.config", Buffer.from(`\ufeff<add value="${policy("sha512")}" />`, "utf16le")],
  ["deploy/site.conf", `add_header Content-Security-Policy "${policy()}";`]
])("a hash in %s leaves the script as it is, and the script is named", async (name, content) => {
  expect(hashBy("sha256")).toContain("/");
  const { summary, page } = await buildWith({ [name]: content });
  expect(page).toContain(`<script>${SCRIPT}</script>`);
  expect(summary).toMatch(/at \(firefox 78\) in index\.html.*It is in an inline script/);
});

test.each([
  ["another script's", "web/public/_headers", policy().replace(/.='/, "_='")],
  ["a dependency's", "node_modules/other/README.md", policy()],
  ["the last build's", "web/out/_headers", policy()]
])("%s hash does not keep it from being guarded", async (_, name, content) => {
  const { summary, page } = await buildWith({ [name]: content });
  expect([summary, page]).toEqual(["", expect.stringContaining(".ponyfill(")]);
});
