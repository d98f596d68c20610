import stringPonyfills from "string-ponyfills/vite";
import { describe, expect, test } from "vitest";
import { bundle } from "../../scripts/size/bundle.js";
import { nativeResults, scriptOf } from "../support/beyond-strings.js";
import { check, namedByCheck } from "../support/check.js";
import { askingAboutFeatures, wrongRows } from "../support/feature-probe.js";
import { readPrograms } from "../support/programs.js";
import { createProject } from "../support/project.js";
import { rewriters } from "../support/rewriters.js";
import { NO_OLD_BROWSERS, visit } from "./browsers.js";
import { buildApp } from "./build.js";
import { STEPS } from "./steps.js";

const pageRunning = (code) =>
  createProject(
    { "index.html": '<!doctype html><body><script src="/main.js"></script>', "main.js": code },
    []
  );

describe.skipIf(NO_OLD_BROWSERS).each([68, 78])("Firefox %i", (version) => {
  const browser = `Firefox ${version}`;
  const targets = `firefox ${version}`;

  test.each(Object.keys(STEPS))(
    "each step of the %s app works, and check names what the build named",
    async (app) => {
      const folder = createProject({}, []);
      const plugins = stringPonyfills({ beyondStrings: true });
      const log = await buildApp(app, folder, { plugins, target: `firefox${version}` });
      const { failed, errors } = await visit(folder, browser, STEPS[app]);
      expect(failed, errors.join("\n")).toEqual([]);

      const flags = ["--targets", targets, "--beyond-strings"];
      expect(check(folder, ".", ...flags).findings).toEqual([]);
      const named = namedByCheck(folder, ".", ...flags);
      expect(named.filter((name) => !log.includes(name))).toEqual([]);
      expect(log.match(/^ {2}\S.*\(firefox/gm) ?? []).toHaveLength(named.length);
    }
  );

  test("with Vite's own target, an app dies of the syntax that the build names", async () => {
    const folder = createProject({}, []);
    const plugins = stringPonyfills({ targets, beyondStrings: true });
    expect(await buildApp("vue", folder, { plugins })).toContain(
      `set build: { target: ["firefox${version}"] }`
    );
    expect((await visit(folder, browser, STEPS.vue.slice(0, 1))).errors[0]).toMatch(/SyntaxError/);
  });

  test("regular expressions and the web's built-ins give the natives' results", async () => {
    // Firefox 78 has its own lookbehind, whose stack the long text overflows.
    const programs = ["regexps", "web"]
      .flatMap(readPrograms)
      .filter(([name]) => version === 68 || name !== "long text");
    const source = `window.global = window; console.log = (text) => document.body.append("Finished" + text);\n${scriptOf(programs)}`;
    const { code } = rewriters.text(source, { targets, beyondStrings: true });
    const { text } = await visit(pageRunning(bundle(code, { target: "es2018" })), browser, [
      { text: "Finished" }
    ]);
    expect(JSON.parse(text.replace("Finished", ""))).toEqual(nativeResults(programs));
  });

  test("lacks what the table says that it lacks", async () => {
    const page = pageRunning(
      `document.body.append(JSON.stringify(${askingAboutFeatures("firefox")}));`
    );
    const { asked, missed, needless } = wrongRows(
      JSON.parse((await visit(page, browser, [])).text),
      "firefox",
      String(version)
    );

    expect(asked).toBeGreaterThan(1000);
    // A page cannot see those of workers, nor WebGL's extensions.
    expect(missed.length).toBeLessThan(asked / 20);
    expect(needless.length).toBeLessThan(asked / 100);
  });
});
