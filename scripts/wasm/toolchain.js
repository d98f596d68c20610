import { spawnSync } from "node:child_process";
import path from "node:path";

export const TARGET = "wasm32-wasip1";

const DEBIAN_PACKAGES = "rustc-web cargo-web rust-web-src rust-web-llvm lld-22 wasi-libc";

export function outputOf(command, args, options) {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8", ...options });
  return status === 0 ? stdout.trim() : "";
}

/** `{ cargo, rustc, env, cargoFlags, rustFlags }` for building Wasm. */
export function findToolchain() {
  const toolchain = fromRustup() ?? fromDebian();
  if (toolchain) return toolchain;
  throw new Error(
    `No Rust that builds Wasm is installed. Run "rustup target add ${TARGET}" or, on Debian 12, ` +
      `"apt-get install --no-install-recommends ${DEBIAN_PACKAGES}".`
  );
}

function fromRustup() {
  const targets = outputOf("rustup", ["target", "list", "--installed"]).split(/\r?\n/);
  if (!targets.includes(TARGET)) return undefined;
  return { cargo: "cargo", rustc: "rustc", env: {}, cargoFlags: [], rustFlags: [] };
}

/** Debian has no standard library for the target, so that is built too. */
function fromDebian() {
  const files = outputOf("dpkg", ["-L", ...DEBIAN_PACKAGES.split(" ")], { maxBuffer: 2 ** 26 });
  const [cargo, rustc, libc] = ["/bin/cargo", "/bin/rustc", "/libc.a"].map((ending) =>
    files.split("\n").find((file) => file.endsWith(ending))
  );
  if (!cargo || !rustc || !libc) return undefined;
  return {
    cargo,
    rustc,
    env: { RUSTC: rustc, RUSTC_BOOTSTRAP: "1" },
    cargoFlags: ["-Zbuild-std=std,panic_abort"],
    rustFlags: ["-Clinker=rust-lld", "-Clink-self-contained=no", `-Lnative=${path.dirname(libc)}`]
  };
}
