// Packages that live on regular expressions give what they give without the plugin on a current engine.
import { build } from "esbuild";
import path from "node:path";
import stringPonyfills from "string-ponyfills/esbuild";
import { expect, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { namedByCheck } from "../support/check.js";
import { createProject, outputOf } from "../support/project.js";
import { NO_OLD_BROWSERS, visit } from "./browsers.js";

async function built(targets, input = { entryPoints: ["regexps/main.js"] }) {
  const page = '<!doctype html><body><script src="/main.js"></script>';
  const folder = createProject({ "index.html": page }, []);
  await build({
    absWorkingDir: import.meta.dirname,
    ...input,
    outfile: path.join(folder, "main.js"),
    bundle: true,
    minify: true,
    target: targets ? "es2017" : "esnext",
    logLevel: "error",
    plugins: targets ? [stringPonyfills({ targets, beyondStrings: true })] : []
  });
  return folder;
}

const resultsOnNode = (release, cwd) =>
  JSON.parse(outputOf(nodeBinary(release), ["main.js"], { cwd }));

async function resultsIn(browser, folder) {
  const { errors, text } = await visit(folder, browser, [{ text: "Finished" }]);
  expect(errors).toEqual([]);
  return JSON.parse(decodeURIComponent(text.replace("Finished", "")));
}

async function expectedResults() {
  const expected = resultsOnNode(24, await built());
  expect(JSON.stringify(expected)).not.toContain("failed");
  expect(expected["highlight.js"].length).toBeGreaterThan(180);
  return expected;
}

test("on Node 8, and on a current Node", async () => {
  const [expected, folder] = [await expectedResults(), await built("node 8.10")];
  expect(resultsOnNode(8, folder)).toEqual(expected);
  expect(resultsOnNode(24, folder)).toEqual(expected);
});

test.skipIf(NO_OLD_BROWSERS)("in Firefox 68, and in a current Chromium", async () => {
  const [expected, folder] = [await expectedResults(), await built("firefox 68")];
  expect(await resultsIn("Firefox 68", folder)).toEqual(expected);
  expect(await resultsIn("Chromium", folder)).toEqual(expected);
  expect(await namedByCheck(folder, ".", "--targets", "firefox 68", "--beyond-strings")).toEqual([
    // es-toolkit's `clone` needs it for an error, which the page does not give it.
    "AggregateError"
  ]);
});

test("shiki's engine for JavaScript is named, as it needs the d flag", async () => {
  const contents = 'window.a = import("shiki/engine/javascript");';
  const folder = await built("firefox 68", {
    stdin: { contents, resolveDir: import.meta.dirname }
  });
  expect(await namedByCheck(folder, ".", "--targets", "firefox 68", "--beyond-strings")).toContain(
    "flag-d"
  );
});
