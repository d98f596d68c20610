import { MessagePort } from "node:worker_threads";
import { findSites } from "string-ponyfills";
import stringPonyfills from "string-ponyfills/vite";
import { expect, test, vi } from "vitest";
import { createProject } from "../support/project.js";
import { buildApp } from "./build.js";
import { STEPS } from "./steps.js";

test.each(Object.keys(STEPS))(
  "the %s app has at most twice as many files parsed as have sites",
  async (app) => {
    const options = { targets: "firefox 68", beyondStrings: true };
    // Each file that is parsed is sent to the parser's thread.
    const spy = vi.spyOn(MessagePort.prototype, "postMessage");
    await buildApp(app, createProject({}, []), {
      plugins: stringPonyfills({ ...options, unserved: "ignore" })
    });
    const parsed = spy.mock.calls.flatMap(([message]) => message?.[1]?.file ?? []);
    spy.mockRestore();
    const withSites = parsed.filter(
      ({ code, filename }) => findSites(code, { ...options, filename }).length > 0
    );
    expect(withSites.length).toBeGreaterThan(2);
    expect(parsed.length).toBeLessThanOrEqual(2 * withSites.length);
  }
);
