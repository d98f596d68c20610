import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { CRATE } from "./paths.js";
import { findToolchain, outputOf, TARGET } from "./toolchain.js";

const OUTPUT = path.join(CRATE, "../.cache/cargo");

/** Builds the crate, or what `flags` name of it, and gives the folder of the result. */
export function cargoBuild(...flags) {
  const { cargo, rustc, env, cargoFlags, rustFlags } = findToolchain();
  const runCargo = (args, more) =>
    execFileSync(cargo, [...args, "--locked", "--target", TARGET], {
      cwd: CRATE,
      env: { ...process.env, ...env, ...more },
      stdio: "inherit"
    });

  runCargo(["fetch"]);
  const remaps = foldersOfBuilder(rustc).map((folder) => `--remap-path-prefix=${folder}=src`);
  runCargo(
    ["build", "--release", "--target-dir", OUTPUT, ...cargoFlags, ...flags],
    // This takes the place of the flags in .cargo/config.toml.
    { CARGO_ENCODED_RUSTFLAGS: ["--cfg=swc_ast_unknown", ...rustFlags, ...remaps].join("\x1f") }
  );
  return path.join(OUTPUT, TARGET, "release");
}

/** Panic messages would name these. */
function foldersOfBuilder(rustc) {
  const home = process.env.CARGO_HOME ?? path.join(homedir(), ".cargo");
  const registries = path.join(home, "registry/src");
  const crates = readdirSync(registries).map((name) => path.join(registries, name));
  return [path.dirname(CRATE), outputOf(rustc, ["--print", "sysroot"]), ...crates];
}
