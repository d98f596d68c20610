// The one mechanism that finishes a folder, through `rewrite`. The frameworks call the same.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import zlib, { brotliCompressSync, brotliDecompressSync, gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { cli } from "../support/check.js";
import { DELETE_NATIVES } from "../support/natives.js";
import { createProject } from "../support/project.js";
import { createRealm } from "../support/realm.js";

const SCRIPT = 'report("ab".at(-1));';
const pageWith = (script, before = "") => `<!doctype html>${before}<script>${script}</script>`;
const hashOf = (content, algorithm = "sha384") =>
  `${algorithm}-${createHash(algorithm).update(content).digest("base64")}`;

function folderWith(files) {
  const entries = Object.entries(files).map(([name, content]) => [`dist/${name}`, content]);
  const root = createProject(
    { "package.json": "{}", ".browserslistrc": "firefox 78", ...Object.fromEntries(entries) },
    []
  );
  const read = (name) => readFileSync(path.join(root, name));
  const rewrite = (out, ...flags) =>
    cli(root, "rewrite", "dist", "--out-dir", out, "--overwrite", ...flags);
  return { root, read, rewrite };
}

function reportedBy(code) {
  const reported = [];
  createRealm(DELETE_NATIVES, { report: (value) => reported.push(value) }).evaluate(String(code));
  return reported;
}
const scriptsOf = (page) =>
  Array.from(String(page).matchAll(/<script>([^]*?)<\/script>/g), ([, code]) => code);

describe.each([
  ["in place", "dist"],
  ["into another folder", "out"]
])("%s", (_, out) => {
  test("--pages guards inline scripts, and check then passes", () => {
    const template = '<script type="text/x-template">a.at(0)</script>';
    const { root, read, rewrite } = folderWith({
      "index.html": pageWith(SCRIPT, template),
      "plain.html": "<p>Plain</p>"
    });
    expect(rewrite(out, "--pages")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Guarded 1 site, and wrote 0 scripts and 2 pages")
    });
    expect(scriptsOf(read(`${out}/index.html`)).flatMap(reportedBy)).toEqual(["b"]);
    expect(String(read(`${out}/index.html`))).toContain(template);
    expect(String(read(`${out}/plain.html`))).toBe("<p>Plain</p>");
    expect(cli(root, "check", out).status).toBe(0);
  });

  test("without --pages a page stays as it is", () => {
    const { read, rewrite } = folderWith({ "index.html": pageWith(SCRIPT), "a.js": SCRIPT });
    expect(rewrite(out).status).toBe(0);
    expect(String(read(`${out}/index.html`))).toBe(pageWith(SCRIPT));
  });

  test("compressed copies follow a script, its map and a page", () => {
    const plain = {
      "a.js": `${SCRIPT}\n//# sourceMappingURL=a.js.map`,
      "a.js.map": '{"version":3,"sources":["a.ts"],"names":[],"mappings":"AAAA"}',
      "index.html": pageWith(SCRIPT),
      "b.js": "report(1);"
    };
    const copies = Object.entries(plain).flatMap(([name, text]) => [
      [`${name}.gz`, gzipSync(text)],
      [`${name}.br`, brotliCompressSync(text)]
    ]);
    const { read, rewrite } = folderWith({ ...plain, ...Object.fromEntries(copies) });
    expect(rewrite(out, "--pages").status).toBe(0);
    expect(reportedBy(gunzipSync(read(`${out}/a.js.gz`)))).toEqual(["b"]);
    for (const name of Object.keys(plain)) {
      expect(gunzipSync(read(`${out}/${name}.gz`))).toEqual(read(`${out}/${name}`));
      expect(brotliDecompressSync(read(`${out}/${name}.br`))).toEqual(read(`${out}/${name}`));
    }
  });

  test("a script with integrity keeps its bytes, and is named", () => {
    const script = `${SCRIPT}\r\n//# sourceMappingURL=./a.js.map\r\n`;
    const { read, rewrite } = folderWith({
      "a.js": script,
      "a.js.map": '{"version":3,"sources":["a.ts"],"names":[],"mappings":"AAAA"}',
      "b.js": SCRIPT,
      "index.html": `<script src="a.js" integrity="${hashOf(script)}"></script>`
    });
    const { status, stdout } = rewrite(out);
    expect([status, String(read(`${out}/a.js`))]).toEqual([0, script]);
    expect(stdout).toContain("Left dist/a.js unguarded, as its hash stands in dist/index.html.");
    expect(String(read(`${out}/a.js.map`))).toContain('"a.ts"');
    expect(reportedBy(read(`${out}/b.js`))).toEqual(["b"]);
  });

  test("an inline script that a policy pins is left and named, and the page's others are guarded", () => {
    const other = 'report("cd".at(0));';
    const { read, rewrite } = folderWith({
      "index.html": `${pageWith(SCRIPT)}\n<script>${other}</script>`,
      _headers: `/*\n  Content-Security-Policy: script-src '${hashOf(SCRIPT, "sha256")}'`
    });
    const { pinned } = JSON.parse(rewrite(out, "--pages", "--json").stdout);
    expect(pinned).toEqual([{ file: "dist/index.html", line: 1, pinnedIn: "dist/_headers" }]);
    const [first, second] = scriptsOf(read(`${out}/index.html`));
    expect([first, reportedBy(second)]).toEqual([SCRIPT, ["c"]]);
  });
});

test.each(["&#43;", "&#x2B;", "\\u002B"])("a hash is found with %s for its plus", (plus) => {
  const script = Array.from({ length: 20 }, (_, index) => `${SCRIPT} // ${index}`).find((one) =>
    hashOf(one).slice(-40).includes("+")
  );
  const { read, rewrite } = folderWith({
    "a.js": script,
    "index.html": `<script src="a.js" integrity="${hashOf(script).replaceAll("+", plus)}"></script>`
  });
  expect(rewrite("dist").stdout).toContain("Left dist/a.js unguarded");
  expect(String(read("dist/a.js"))).toBe(script);
});

test("check takes no path in a page's markup for code", () => {
  const link = '<link href="/assets/s" /><a href="/v">Search</a>';
  const { root } = folderWith({ "index.html": pageWith("report(1);", link) });
  expect(cli(root, "check", "dist", "--strict", "--targets", "firefox 68").status).toBe(0);
});

test("a page keeps its encoding and its line ends", () => {
  const start = Buffer.from("<!doctype html>\r\n<p>caf\xe9</p>\r\n<script>", "latin1");
  const { read, rewrite } = folderWith({
    "index.html": Buffer.concat([start, Buffer.from(`${SCRIPT}</script>\r\n`)])
  });
  expect(rewrite("dist", "--pages").status).toBe(0);
  expect(read("dist/index.html").subarray(0, start.length)).toEqual(start);
  expect(scriptsOf(read("dist/index.html")).flatMap(reportedBy)).toEqual(["b"]);
});

test("an inline script that cannot be parsed is an error, and the rest of its page is written", () => {
  const { read, rewrite } = folderWith({ "a.html": `<script>a.at(</script>\n${pageWith(SCRIPT)}` });
  expect(rewrite("out", "--pages")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("dist/a.html:1:")
  });
  expect(reportedBy(scriptsOf(read("out/a.html"))[1])).toEqual(["b"]);
});

test("if one form of a file cannot be written, none is", () => {
  const { root, rewrite } = folderWith({
    "a.js": SCRIPT,
    "a.js.gz": gzipSync(SCRIPT),
    "a.js.br": brotliCompressSync(SCRIPT)
  });
  mkdirSync(path.join(root, "out/a.js.br"), { recursive: true });
  expect(rewrite("out").status).toBe(2);
  expect(["a.js", "a.js.gz"].filter((name) => existsSync(path.join(root, "out", name)))).toEqual(
    []
  );
});

// test/frameworks has the same on a Node that can.
test.skipIf(zlib.zstdCompressSync)("a Node that cannot write a .zst copy leaves its script", () => {
  const { read, rewrite } = folderWith({ "a.js": SCRIPT, "a.js.zst": "stale" });
  expect(rewrite("dist")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Use Node 22.15 or newer")
  });
  expect(String(read("dist/a.js"))).toBe(SCRIPT);
});

describe("a node_modules folder", () => {
  const COPIED = "vendor/node_modules/lib/index.js";

  test("that a site's builder has copied is checked and finished", () => {
    const { root, read, rewrite } = folderWith({ "index.html": "", [COPIED]: SCRIPT });
    expect(cli(root, "check", "dist").stdout).toContain(`dist/${COPIED}:1`);
    rewrite("out", "--pages");
    expect(reportedBy(read(`out/${COPIED}`))).toEqual(["b"]);
  });

  test.each([
    ["beside a package.json", { "index.html": "", "vendor/package.json": "{}" }],
    ["in a folder with no page", { "main.js": "" }]
  ])("%s is passed over", (_, files) => {
    const { root } = folderWith({ ...files, [COPIED]: SCRIPT });
    expect(cli(root, "check", "dist", "--strict").status).toBe(0);
  });
});

test("check names the scripts and pages that ship only in compressed form", () => {
  const { root } = folderWith({
    ...{ "both.js": "", "both.js.gz": gzipSync(""), "style.css.gz": gzipSync("") },
    "alone.js.br": brotliCompressSync(SCRIPT),
    "page.html.gz": gzipSync(pageWith(SCRIPT)),
    "plain-name.js": gzipSync(SCRIPT.repeat(20))
  });
  const { status, stdout } = cli(root, "check", "dist", "--strict", "--json");
  expect([status, JSON.parse(stdout).unread.map(({ file }) => file)]).toEqual([
    1,
    ["dist/alone.js.br", "dist/page.html.gz", "dist/plain-name.js"]
  ]);
});
