// Bundles one of peers/apps.js, and runs the bundle on a real Node.
import { transformSync } from "@babel/core";
import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { nodeBinary } from "../scripts/node-binary.js";
import { sourceOf } from "./peers/apps.js";
import { PEER_MODULES } from "./peers/index.js";
import { babelOptions, COREJS3_IN_FULL } from "./subjects.js";

const FOLDER = path.join(import.meta.dirname, "../.cache/packages");

// The apps must find the pinned packages before the checkout's own.
mkdirSync(FOLDER, { recursive: true });
rmSync(path.join(FOLDER, "node_modules"), { force: true });
symlinkSync(PEER_MODULES, path.join(FOLDER, "node_modules"), "junction");

export const withCoreJs = (targets) => ({
  name: "corejs3",
  setup(esbuild) {
    esbuild.onLoad({ filter: /\.[cm]?js$/ }, ({ path: filename }) => {
      if (filename.includes("core-js")) return undefined;
      const options = { ...babelOptions(COREJS3_IN_FULL), targets, filename, compact: false };
      return { contents: transformSync(readFileSync(filename, "utf8"), options).code };
    });
  }
});

/** The file of a minified bundle. `target` is esbuild's, and `label` tells builds apart. */
export async function bundlePackage(name, target, label, plugins = []) {
  const folder = path.join(FOLDER, name, target);
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, "main.js"), sourceOf(name));
  const outfile = path.join(folder, label, "main.cjs");
  await build({
    entryPoints: [path.join(folder, "main.js")],
    absWorkingDir: path.join(import.meta.dirname, "peers"),
    nodePaths: [PEER_MODULES],
    conditions: ["worker"],
    bundle: true,
    minify: true,
    supported: { destructuring: true },
    logLevel: "silent",
    target,
    outfile,
    plugins
  });
  return outfile;
}

/** What it prints, or the error that it ends with. */
export function runOn(release, file) {
  const flags = [
    "--eval",
    `process.on("unhandledRejection", (error) => { throw error }); require(${JSON.stringify(file)})`
  ];
  const { status, stdout, stderr } = spawnSync(nodeBinary(release), flags, {
    encoding: "utf8",
    maxBuffer: Infinity
  });
  return status === 0
    ? { stdout }
    : { error: /^\w*Error\b.*/m.exec(stderr)?.[0].slice(0, 200) ?? "It failed." };
}
