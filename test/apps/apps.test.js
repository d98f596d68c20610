import stringPonyfills from "string-ponyfills/vite";
import { describe, expect, test } from "vitest";
import { check, namedByCheck } from "../support/check.js";
import { createProject } from "../support/project.js";
import { bundlerTargetOf, NO_OLD_BROWSERS, TARGETS, visit } from "./browsers.js";
import { buildApp } from "./build.js";
import { STEPS } from "./steps.js";

describe.skipIf(NO_OLD_BROWSERS).each(["WebKit", "Chromium 69", "Firefox 68"])("%s", (browser) => {
  test.each(Object.keys(STEPS))(
    "each step of the %s app works, and check names what the build named",
    async (app) => {
      const folder = createProject({}, []);
      const plugins = stringPonyfills({ beyondStrings: true });
      const log = await buildApp(app, folder, { plugins, target: bundlerTargetOf(browser) });
      const { failed, errors } = await visit(folder, browser, STEPS[app]);
      expect(failed, errors.join("\n")).toEqual([]);

      const flags = ["--targets", TARGETS[browser], "--beyond-strings"];
      expect((await check(folder, ".", ...flags)).findings).toEqual([]);
      const named = await namedByCheck(folder, ".", ...flags);
      expect(named.filter((name) => !log.includes(name))).toEqual([]);
      expect(log.match(/^ {2}\S.* in /gm) ?? []).toHaveLength(named.length);
    }
  );
});

test.skipIf(NO_OLD_BROWSERS)(
  "with Vite's own target, an app dies of the syntax that the build names",
  async () => {
    const folder = createProject({}, []);
    const plugins = stringPonyfills({ targets: "firefox 68", beyondStrings: true });
    expect(await buildApp("vue", folder, { plugins })).toContain(
      'set build: { target: ["firefox68"] }'
    );
    expect((await visit(folder, "Firefox 68", STEPS.vue.slice(0, 1))).errors[0]).toMatch(
      /SyntaxError/
    );
  }
);
