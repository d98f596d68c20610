import { defineConfig } from "vitest/config";

const project = (name, testTimeout, settings) => ({
  test: {
    name,
    include: [`test/${name}/*.test.js`],
    ...settings,
    testTimeout,
    hookTimeout: testTimeout,
    // The tests use the built package as Node loads it, not as Vite would transform it.
    server: { deps: { external: [/\/dist\/(esm|cjs)\/|\.cjs$/] } }
  }
});

export default defineConfig({
  test: {
    // By default one core is left free, which on two halves the speed.
    maxWorkers: "100%",
    globalSetup: "test/support/global-setup.js",
    projects: [
      project("unit", 120_000, {
        include: [
          "test/{polyfills,targets,rewrite,babel,swc-plugin,text,audit,cli,project}/*.test.js"
        ]
      }),
      project("hosts", 300_000),
      project("apps", 300_000),
      project("frameworks", 600_000),
      project("engines", 300_000),
      project("suites", 600_000),
      project("package", 900_000)
    ]
  }
});
