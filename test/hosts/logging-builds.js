// Each builds src/main.js, and gives what the host has logged. A warning fails the build.
import { Writable } from "node:stream";
import { createLogger } from "vite";
import { vi } from "vitest";
import { run, writeFiles } from "../support/project.js";
import { toolPath } from "../support/tools.js";
import * as hosts from "./working-builds/hosts.js";

/** The build gives its summary, and its `whole` gives all that was logged. */
function logging(make) {
  async function whole(root, options) {
    const lines = [];
    await make((line) => lines.push(line), root)(root, options);
    return lines.join("\n");
  }
  async function summary(root, options) {
    const log = await whole(root, options);
    // A summary that has crashed must not pass for silence.
    if (log.includes("files could not be read")) throw new Error(log);
    return /\d+ things? in this build[^]*To silence one.*/.exec(log)?.[0] ?? "";
  }
  return Object.assign(summary, { whole });
}

function refuse(warning) {
  throw new Error(`A warning: ${warning.message ?? warning}`);
}

const onLog = (log) => (level, entry) => (level === "warn" ? refuse(entry) : log(entry.message));

export const loggingVite = (major, config) =>
  logging((info) =>
    hosts.withVite(major, { customLogger: { ...createLogger("silent"), info }, ...config })
  );

export const loggingCompiler = (build, configure = () => ({})) =>
  logging((log, root) => {
    const stream = new Writable({ write: (text, _, done) => done(void log(String(text))) });
    const failOnWarnings = ({ hooks }) =>
      hooks.done.tap("test", ({ compilation }) => [...compilation.warnings].forEach(refuse));
    return build((bundler, plugins) => ({
      plugins: [...plugins, failOnWarnings],
      infrastructureLogging: { level: "info", colors: false, stream },
      optimization: { minimize: true },
      performance: false,
      ...configure(root, bundler)
    }));
  });

const inProcess = (command, file, content) =>
  logging((log) => (root, options) => {
    writeFiles(root, { [file]: content(JSON.stringify(options)) });
    const env = { ...process.env, DO_NOT_TRACK: "1", NO_COLOR: "1" };
    const { status, stdout, stderr } = run(command[0], command.slice(1), { cwd: root, env });
    if (status !== 0) throw new Error(stdout + stderr);
    log(stdout + stderr);
  });

export const loggingRollup = (config) =>
  logging((log) => hosts.withRollup(4, { onLog: onLog(log), ...config }));

export const loggingEsbuild = (config) =>
  logging((log) => async (root, options) => {
    const spy = vi.spyOn(console, "warn").mockImplementation(log);
    const { warnings } = await hosts
      .withEsbuild({ logLevel: "warning", ...config })(root, options)
      .finally(() => spy.mockRestore());
    warnings.forEach(refuse);
  });

export const LOGGING_BUILDS = {
  "Vite 8": loggingVite(8),
  "Vite 5": loggingVite(5),
  Rollup: loggingRollup(),
  Rolldown: logging((log) => hosts.withRolldown({ logLevel: "info", onLog: onLog(log) })),
  webpack: loggingCompiler(hosts.withWebpack),
  Rspack: loggingCompiler(hosts.withRspack),
  esbuild: loggingEsbuild(),
  "webpack 4": inProcess(
    [process.execPath, toolPath("webpack-cli/bin/cli.js")],
    "webpack.config.js",
    (options) => `module.exports = { mode: "production", entry: "./src/main.js",
      plugins: [require("string-ponyfills/webpack")(${options})] };`
  ),
  Bun: inProcess(
    [toolPath(".bin/bun"), "--no-install", "build.js"],
    "build.js",
    (options) => `await Bun.build({ entrypoints: ["src/main.js"], outdir: "out",
      plugins: [require("string-ponyfills/bun")(${options})] });`
  )
};
