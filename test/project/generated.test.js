import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generatedFiles } from "../../scripts/generate/generated-files.js";

const BYTES = /\| (\d+) B \|/g;
const sizesIn = (text) => Array.from(text.matchAll(BYTES), ([, size]) => Number(size));

test.each(Object.entries(generatedFiles))(
  "%s is what `npm run generate` writes",
  (file, generate) => {
    const [committed, fresh] = [readFileSync(file, "utf8"), generate()];
    expect(committed.replace(BYTES, "")).toBe(fresh.replace(BYTES, ""));
    // Builds of zlib differ by a few bytes.
    const sizes = sizesIn(fresh);
    sizesIn(committed).forEach((size, index) =>
      expect(Math.abs(size / sizes[index] - 1)).toBeLessThan(0.02)
    );
  }
);
