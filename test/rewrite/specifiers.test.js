import path from "node:path";
import { expect, test } from "vitest";
import { absoluteSpecifier } from "../../src/plan/prelude/specifiers.ts";

const ON_WINDOWS = path.win32.join("C:\\my app", "guards/at.js");

test.each([
  [ON_WINDOWS, "import", true, "file:///C:/my%20app/guards/at.js"],
  [ON_WINDOWS, "import", false, "C:/my app/guards/at.js"],
  [ON_WINDOWS, "require", true, "C:/my app/guards/at.js"],
  ["/c#/at.js", "import", true, "file:///c%23/at.js"],
  ["/my app/at.js", "import", true, "/my app/at.js"]
])("%s by %s, for Node: %s", (file, format, importsByUrl, expected) => {
  expect(absoluteSpecifier(file, format, { importsByUrl }, file === ON_WINDOWS)).toBe(expected);
});
