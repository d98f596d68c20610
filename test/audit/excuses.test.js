// Each rule has a table. An input that it must not excuse has a use that no other rule excuses either.
import { describe, expect, test } from "vitest";
import { ALL_EXCUSES } from "../../dist/esm/src/audit/all-excuses.js";
import { usesIn } from "./verdicts.js";

const tables = await Promise.all(
  ALL_EXCUSES.map(async ({ name }) => [name, await import(`./tables/${name}.js`)])
);

describe.each(tables)("%s", (name, { options = { targets: "safari 13" }, excused, named }) => {
  const labelsIn = async (build) => (await usesIn(build, options)).map(({ excuse }) => excuse);

  test.each(excused)("excuses %j", async (build) => {
    const labels = await labelsIn(build);
    expect(labels).toContain(name);
    expect(labels).not.toContain(undefined);
  });

  test.each(named)("does not excuse %j", async (build) => {
    expect(await labelsIn(build)).toContain(undefined);
  });
});

test.each([
  ['{ at: "noon", id: 1 }', "unguarded"],
  ["{ at(index) {}, id: 1 }", "doubtful"]
])("beside %s, a call on another export is %s", async (object, kind) => {
  const build = {
    "a.js": 'import { rows } from "./b.js"; rows.at(-1);',
    "b.js": `export const rows = load(), job = ${object};`
  };
  expect(await usesIn(build, { targets: "safari 13" })).toMatchObject([
    { kind, excuse: undefined }
  ]);
});

test("every use of a syntax is kept, however near the last", async () => {
  expect(await usesIn("a ??= 1; b ??= 2;", { targets: "safari 13" })).toHaveLength(2);
});
