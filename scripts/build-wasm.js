// Builds swc-plugin/string-ponyfills.wasm from the crate beside it.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { CRATE, HASH_SECTION, sourceHash, WASM } from "./wasm/source-hash.js";
import { findToolchain, outputOf, TARGET } from "./wasm/toolchain.js";

const { cargo, rustc, env, cargoFlags, rustFlags } = findToolchain();
const output = path.join(CRATE, "../.cache/cargo");
const hash = sourceHash();

function runCargo(args, more) {
  execFileSync(cargo, args, {
    cwd: CRATE,
    env: { ...process.env, ...env, ...more },
    stdio: "inherit"
  });
}

/** Panic messages would name these. */
function foldersOfBuilder() {
  const registries = path.join(
    process.env.CARGO_HOME ?? path.join(homedir(), ".cargo"),
    "registry/src"
  );
  const crates = readdirSync(registries).map((name) => path.join(registries, name));
  return [path.dirname(CRATE), outputOf(rustc, ["--print", "sysroot"]), ...crates];
}

/** For a name and a text that are together under 127 bytes. */
function customSection(name, text) {
  const body = Buffer.from(`${String.fromCharCode(name.length)}${name}${text}`);
  return Buffer.concat([Buffer.from([0, body.length]), body]);
}

runCargo(["fetch", "--locked", "--target", TARGET]);
const remaps = foldersOfBuilder().map((folder) => `--remap-path-prefix=${folder}=src`);
runCargo(
  ["build", "--locked", "--release", "--target", TARGET, "--target-dir", output, ...cargoFlags],
  // This takes the place of the flags in .cargo/config.toml.
  { CARGO_ENCODED_RUSTFLAGS: ["--cfg=swc_ast_unknown", ...rustFlags, ...remaps].join("\x1f") }
);

const built = readFileSync(path.join(output, TARGET, "release/string_ponyfills.wasm"));
const stamped = path.join(output, "stamped.wasm");
writeFileSync(stamped, Buffer.concat([built, customSection(HASH_SECTION, hash)]));
renameSync(stamped, WASM);
console.log(`Wrote ${path.relative(".", WASM)}, ${built.length.toLocaleString("en")} bytes`);
