// The ways to install that build the package from a checkout.
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { nodeBinary } from "../../scripts/node-binary.js";
import { createProject, outputOf, run, writeFiles } from "../support/project.js";
import { REPO } from "../support/realm.js";
import { snippets } from "../support/snippets.js";
import { toolPath } from "../support/tools.js";

// This checkout's own install has put every package into npm's cache.
process.env.npm_config_prefer_offline = "true";

const npm = (cwd, ...args) => outputOf("npm", args, { cwd });

/** Its path has no space, so it can stand in a URL. */
function emptyFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "ponyfills-source-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Makes a repository with the checkout's files as they are now, committed or not. */
function copyCheckout(cwd) {
  const files = outputOf("git", ["ls-files", "-z", "-co", "--exclude-standard"], {
    cwd: REPO
  }).split("\0");
  for (const file of files.filter((name) => name && existsSync(path.join(REPO, name)))) {
    cpSync(path.join(REPO, file), path.join(cwd, file));
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Test"]])
    outputOf("git", args, { cwd });
  return cwd;
}

const INSTALLS = {
  "the README's commands"(cwd) {
    copyCheckout(path.join(cwd, "../string-ponyfills"));
    const { code } = snippets.find(
      ({ page, code }) => page === "README.md" && code.includes("npm install")
    );
    outputOf("sh", ["-e", "-c", code], { cwd });
  },
  "a git URL": (cwd) =>
    npm(cwd, "install", "--save-dev", `git+file://${copyCheckout(emptyFolder())}`)
};

test.each(Object.entries(INSTALLS))(
  "installed by %s, it does the README's job on Node 0.10",
  (_, install) => {
    const readme = snippets.find(
      ({ page, label }) => page === "README.md" && label === "babel.config.js"
    );
    const swcrc = snippets.find(({ page, label }) => page === "README.md" && label === ".swcrc");
    const cwd = path.join(createProject({}, []), "app");
    writeFiles(cwd, {
      "package.json": '{ "browserslist": ["ie 11"] }',
      "babel.config.js": readme.code,
      ".swcrc": swcrc.code,
      "main.js":
        'console.log(require("path").basename("a/7").padStart(3, "0"), "padStart" in String.prototype);'
    });
    install(cwd);
    const installed = npm(cwd, "ls", "--all", "--parseable").trim().split("\n").slice(1);
    expect(installed.length).toBeLessThanOrEqual(40);
    npm(cwd, "install", "--save-dev", "@babel/core@7", "@babel/cli@7", "@swc/core", "@swc/cli");
    npm(cwd, "exec", "--", "babel", "main.js", "--out-dir", "dist");
    npm(cwd, "exec", "--", "swc", "main.js", "--out-dir", "dist/swc");
    for (const file of ["dist/main.js", "dist/swc/main.js"])
      expect(outputOf(nodeBinary("0.10"), [file], { cwd })).toBe("007 false\n");
    expect(npm(cwd, "exec", "--", "string-ponyfills", "targets")).toContain("padStart");
    expect(npm(cwd, "exec", "--", "string-ponyfills", "check", "dist")).toContain(
      "0 unguarded calls"
    );
  }
);

test("Yarn 1 builds it from a git URL", () => {
  const cwd = createProject({ "package.json": "{}" }, []);
  const env = {
    ...process.env,
    YARN_IGNORE_ENGINES: "true",
    YARN_CACHE_FOLDER: emptyFolder(),
    YARN_REGISTRY: npm(REPO, "config", "get", "registry").trim()
  };
  const url = `git+file://${copyCheckout(emptyFolder())}`;
  outputOf(process.execPath, [toolPath("yarn1/bin/yarn.js"), "add", url], { cwd, env });
  const code = 'require("string-ponyfills").transform("x.at(0)", { targets: "ie 11" }).code';
  expect(outputOf(process.execPath, ["-p", code], { cwd })).toContain("_at");
  expect(existsSync(path.join(cwd, "node_modules/string-ponyfills/guards/at.js"))).toBe(true);
});

test("a copy that was never built says what to do", () => {
  const cwd = createProject({}, []);
  copyCheckout(path.join(cwd, "node_modules/string-ponyfills"));
  for (const code of ['import("string-ponyfills/vite")', 'require("string-ponyfills")'])
    expect(run(process.execPath, ["-e", code], { cwd }).stderr).toContain("npm ci && npm pack");
});
