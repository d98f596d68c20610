import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { transform } from "string-ponyfills";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { createProject } from "../support/project.js";
import { snippets } from "../support/snippets.js";

const read = (file) => readFileSync(file, "utf8");
const anchorsOf = (file) =>
  Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-")
  );

test.each(globSync(["README.md", "docs/*.md"]))("each link in %s leads somewhere", (page) => {
  const broken = Array.from(read(page).matchAll(/\]\(([^):]*)\)/g), ([, link]) => link).filter(
    (link) => {
      const [name, anchor] = link.split("#");
      const file = name ? path.join(page, "..", name) : page;
      return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    }
  );
  expect(broken).toEqual([]);
});

test.each(snippets.filter(({ lang }) => lang === "json"))("$code is valid options", ({ code }) => {
  const root = createProject({ "config/.browserslistrc": "ie 11" });
  expect(transform("", { ...JSON.parse(code), root })).toBeNull();
});

test("each option has a heading, a type, a default and an example", () => {
  const sources = read("src/config/options.ts") + read("src/config/targets/choose-targets.ts");
  const fields = sources.match(/interface (Target)?Options\b[^]*?\n\}/g).join();
  const names = Array.from(fields.matchAll(/^ {2}(\w+)\?:/gm), ([, name]) => name);
  const documented = read("docs/options.md")
    .split("\n## ")
    .filter((section) => /\*\*Type:[^]*\*\*Default:[^]*```/.test(section))
    .map((section) => /\w+/.exec(section)[0]);
  expect(documented.sort()).toEqual(names.sort());
});
