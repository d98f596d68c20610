import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generatedFiles } from "../../scripts/generate/generated-files.js";

test.each(Object.entries(generatedFiles))(
  "%s is what `npm run generate` writes",
  (file, generate) => {
    expect(readFileSync(file, "utf8")).toBe(generate());
  }
);
