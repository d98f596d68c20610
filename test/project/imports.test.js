import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";

/** In the order that data flows. Each may import only from those before it. */
const STAGES = [
  ...["util", "catalogue", "config", "syntax", "analysis", "rules", "plan", "parse", "emit"],
  ...["audit", "pipeline", "report", "finish", "hosts", "cli"]
];

function graphOf(cwd, pattern, importsIn) {
  const nameOf = (file) => file.replace(/(\.generated)?\.(ts|js|rs)$/, "");
  const files = globSync(pattern, { cwd, ignore: "**/mod.rs" });
  const modules = files.map(nameOf);
  const moduleOf = (item) => modules.find((name) => `${nameOf(item)}/`.startsWith(`${name}/`));
  return new Map(
    files.map((file) => {
      const items = importsIn(readFileSync(path.join(cwd, file), "utf8"), path.dirname(file));
      return [nameOf(file), items.map(moduleOf)];
    })
  );
}

const inTypeScript = (code, folder) =>
  Array.from(code.matchAll(/ from "(\.[^"]+)";$/gm), ([, name]) => path.posix.join(folder, name));

const inRust = (code, folder) =>
  [...code.matchAll(/^use ((?:crate|super)::[^;]+);/gm)]
    .flatMap(([, tree]) => expand(tree.replace(/\s/g, "")))
    .map((item) =>
      item
        .replace("crate::", "")
        .replace(/^super/, folder)
        .replaceAll("::", "/")
    );

/** `a::{b, c::{d}}` gives `a::b` and `a::c::d`. */
function expand(tree) {
  const flat = tree.replace(/([\w:]+)\{([^{}]*)\}/, (_, start, items) =>
    items
      .split(",")
      .filter(Boolean)
      .map((item) => start + item)
      .join()
  );
  return flat === tree ? tree.split(",") : expand(flat);
}

describe.each([
  ["src", graphOf("src", "**/*.ts", inTypeScript), ["index"]],
  ["the crate", graphOf("swc-plugin/src", "**/*.rs", inRust), ["entry", "lib", "transform"]]
])("%s", (_, graph, entries) => {
  const stageOf = (name) => STAGES.indexOf(name.split("/")[0]);

  test("has only its entries outside the stages", () => {
    expect([...graph.keys()].filter((name) => stageOf(name) < 0).sort()).toEqual(entries);
  });

  test("imports from no later stage", () => {
    const imports = [...graph].flatMap(([name, others]) => others.map((other) => [name, other]));
    expect(imports.length).toBeGreaterThan(100);
    const isBackwards = ([name, other]) =>
      !entries.includes(name) && (stageOf(other) < 0 || stageOf(other) > stageOf(name));
    expect(imports.filter(isBackwards)).toEqual([]);
  });

  test("has no import circle", () => {
    const done = new Set();
    function circlesFrom(name, trail) {
      if (trail.includes(name)) return [[...trail.slice(trail.indexOf(name)), name].join(" > ")];
      if (done.has(name)) return [];
      done.add(name);
      return graph.get(name).flatMap((other) => circlesFrom(other, [...trail, name]));
    }
    expect([...graph.keys()].flatMap((name) => circlesFrom(name, []))).toEqual([]);
  });
});
