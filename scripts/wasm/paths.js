import path from "node:path";
import { fileURLToPath } from "node:url";

export const CRATE = fileURLToPath(new URL("../../swc-plugin", import.meta.url));
export const WASM = path.join(CRATE, "string-ponyfills.wasm");

/** Where SWC keeps the plugin once it has compiled it, which takes a second or two. */
export const CACHE_ROOT = path.join(CRATE, "../.cache/swc");
