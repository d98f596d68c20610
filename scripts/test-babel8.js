// Runs every test that uses Babel again, with Babel 8 on Node 24.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { nodeBinary } from "./node-binary.js";

const BABEL_FOLDER = "test/babel8";
const node = nodeBinary(24);
const env = {
  ...process.env,
  BABEL_FOLDER,
  PATH: path.dirname(node) + path.delimiter + process.env.PATH
};

function run(command, args) {
  const { status } = spawnSync(command, args, { env, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

run("npm", ["ci", "--prefix", BABEL_FOLDER]);
run(node, [
  "node_modules/vitest/vitest.mjs",
  "run",
  "--project",
  "unit",
  "test/babel",
  "test/rewrite"
]);
