import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { NO_OLD_BROWSERS, TARGETS, visit } from "../apps/browsers.js";
import { createProject, outputOf } from "../support/project.js";
import { REPO } from "../support/realm.js";
import { buildSite } from "./build-site.js";
import { HYDRATED, SITES_WITH_NO_HOOK } from "./sites.js";

test.each(Object.entries(SITES_WITH_NO_HOOK))(
  "%s needs one command after its build",
  async (_, site) => {
    // Safari 16.0 has `at`.
    const inline = "location.hash.isWellFormed();";
    const options = { targets: TARGETS[site.browser] };
    const { status, log, folder, cli } = buildSite(site, { inline, options });
    expect(status, log).toBe(0);
    expect(cli("check", site.folder, "--strict").stdout).toMatch(
      /index\.html:\S* isWellFormed needs a guard/
    );

    const rewritten = cli(
      "rewrite",
      site.folder,
      "--out-dir",
      site.folder,
      "--overwrite",
      "--pages"
    );
    expect(rewritten).toMatchObject({ status: 0 });
    expect(cli("check", site.folder, "--strict")).toMatchObject({ status: 0 });
    for (const browser of NO_OLD_BROWSERS ? [] : [site.browser, "Chromium"])
      expect(await visit(folder, browser, [{ text: HYDRATED }])).toMatchObject({
        failed: [],
        errors: []
      });
  }
);

test("a .zst copy follows its script", () => {
  const cwd = createProject({ "dist/a.js": "a.at(0);", "dist/a.js.zst": "stale" }, []);
  const node = (...args) => outputOf(nodeBinary(24), args, { cwd });
  const flags = ["--out-dir", "dist", "--overwrite", "--targets", "firefox 78"];
  node(path.join(REPO, "entries/cli.cjs"), "rewrite", "dist", ...flags);
  const script = readFileSync(path.join(cwd, "dist/a.js"), "utf8");
  const print = 'process.stdout.write(zlib.zstdDecompressSync(fs.readFileSync("dist/a.js.zst")))';
  expect([node("-e", print), script]).toEqual([script, expect.stringContaining(".ponyfill(")]);
});
