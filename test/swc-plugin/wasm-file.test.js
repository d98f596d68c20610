import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readSections } from "../../scripts/wasm/binary.js";
import { WASM } from "../../scripts/wasm/paths.js";
import { HASH_SECTION, sourceHash } from "../../scripts/wasm/source-hash.js";

const wasm = readFileSync(WASM);

test("the Wasm was built from the source as it is now", () => {
  const { body } = readSections(wasm).find(({ name }) => name === HASH_SECTION);
  expect(String(body), "The Wasm is stale. Run: npm run build:wasm").toBe(sourceHash());
});

test("it is at most 2.9 MB, and names no folder of its builder", () => {
  expect(wasm.length).toBeLessThanOrEqual(2_900_000);
  const folders =
    /\/(home|root|Users|work|tmp)\/[\w./-]*|\.cargo|\.rustup|registry\/src|[A-Z]:\\Users/g;
  expect(wasm.toString("latin1").match(folders)).toBeNull();
});
