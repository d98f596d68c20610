import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { CRATE } from "./paths.js";

/** The custom section of the Wasm that holds the hash of what it was built from. */
export const HASH_SECTION = "built-from";

const SOURCES = [
  "**/*.rs",
  "*.txt",
  "Cargo.{toml,lock}",
  ".cargo/config.toml",
  "../scripts/{build-wasm,wasm/*}.js"
];

export function sourceHash() {
  const hash = createHash("sha256");
  for (const file of globSync(SOURCES, { cwd: CRATE, ignore: "target/**" }).sort()) {
    // Git may check text out with Windows' line ends.
    hash.update(
      `${file}\0${readFileSync(path.join(CRATE, file), "utf8").replaceAll("\r\n", "\n")}`
    );
  }
  return hash.digest("hex");
}
