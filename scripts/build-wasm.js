// Builds swc-plugin/string-ponyfills.wasm from the crate beside it.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { CUSTOM, readSections, writeSections } from "./wasm/binary.js";
import { cargoBuild } from "./wasm/cargo-build.js";
import { crateNotice } from "./wasm/crate-notice.js";
import { deferData } from "./wasm/defer-data.js";
import { CRATE, WASM } from "./wasm/paths.js";
import { HASH_SECTION, sourceHash } from "./wasm/source-hash.js";

const stamp = { id: CUSTOM, name: HASH_SECTION, body: Buffer.from(sourceHash()) };
const folder = cargoBuild();
const linked = readSections(readFileSync(path.join(folder, "string_ponyfills.wasm")));
const wasm = writeSections([...deferData(linked), stamp]);
await WebAssembly.compile(wasm);
writeFileSync(path.join(CRATE, "NOTICE"), crateNotice());
writeFileSync(path.join(folder, "finished.wasm"), wasm);
renameSync(path.join(folder, "finished.wasm"), WASM);
console.log(`Wrote ${path.relative(".", WASM)}, ${wasm.length.toLocaleString("en")} bytes`);
