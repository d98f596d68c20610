import { expect, test } from "vitest";
import {
  CODE,
  constant,
  CUSTOM,
  DATA,
  join,
  list,
  number,
  sized,
  writeSections
} from "../../scripts/wasm/binary.js";
import { deferData } from "../../scripts/wasm/defer-data.js";

const [TYPE, FUNCTION, MEMORY, EXPORT] = [1, 3, 5, 7];
const [I32, END, ADD, LOCAL_GET, LOAD, LOAD_BYTE] = [0x7f, 0x0b, 0x6a, 0x20, 0x28, 0x2d];
const [SYMBOL_TABLE, DATA_SYMBOL, ADDRESS_IN_CODE, ADDRESS_IN_DATA] = [8, 1, 4, 5];

const START = 1024;
/** Longer than one piece of waiting data. */
const SIZE = 12_000;
const [DIRECT, POINTED_TO, POINTER] = [0, SIZE, 2 * SIZE];

/** A module as the linker leaves it. One function reads a table, and one follows a pointer to another. */
function linkedModule() {
  const bytes = Buffer.from(Array.from({ length: POINTER + 4 }, (_, index) => (index * 7) % 251));
  bytes.writeUInt32LE(START + POINTED_TO, POINTER);
  const byteAt = (...address) =>
    sized(join([0, ...address, LOCAL_GET, 0, ADD, LOAD_BYTE, 0, 0, END]));
  const bodies = [
    byteAt(...constant(START + DIRECT)),
    byteAt(...constant(START + POINTER), LOAD, 0, 0)
  ];
  const data = list([join([0, ...constant(START), END], sized(bytes))]);

  const name = (text) => sized(Buffer.from(text));
  const symbol = (offset, size) =>
    join([DATA_SYMBOL, 0], name("data"), [0], number(offset), number(size));
  const symbols = list([symbol(DIRECT, SIZE), symbol(POINTED_TO, SIZE), symbol(POINTER, 4)]);
  const relocations = (type, ...all) =>
    join([0], list(all.map(([offset, index]) => join([type], number(offset), [index, 0]))));
  const exports = [
    join(name("direct"), [0, 0]),
    join(name("pointed"), [0, 1]),
    join(name("memory"), [2, 0])
  ];
  return [
    { id: TYPE, body: list([join([0x60, 1, I32, 1, I32])]) },
    { id: FUNCTION, body: join([2, 0, 0]) },
    { id: MEMORY, body: join([1, 0, 1]) },
    { id: EXPORT, body: list(exports) },
    { id: CODE, body: list(bodies) },
    { id: DATA, body: data },
    { id: CUSTOM, name: "linking", body: join([2, SYMBOL_TABLE], sized(symbols)) },
    {
      id: CUSTOM,
      name: "reloc.CODE",
      body: relocations(ADDRESS_IN_CODE, [4, 0], [bodies[0].length + 4, 2])
    },
    { id: CUSTOM, name: "reloc.DATA", body: relocations(ADDRESS_IN_DATA, [data.length - 4, 1]) }
  ];
}

const start = (sections) =>
  new WebAssembly.Instance(new WebAssembly.Module(writeSections(sections))).exports;
const isLoaded = ({ memory }, offset) =>
  new Uint8Array(memory.buffer, START + offset, SIZE).some(Boolean);

test.each([
  ["direct", DIRECT, POINTED_TO],
  ["pointed", POINTED_TO, DIRECT]
])("a %s table is loaded only when its function runs, and reads the same", (name, own, other) => {
  const [plain, deferred] = [linkedModule(), deferData(linkedModule())].map(start);
  expect([isLoaded(plain, own), isLoaded(deferred, own)]).toEqual([true, false]);
  const read = (instance) => Array.from({ length: SIZE }, (_, index) => instance[name](index));
  expect(read(deferred)).toEqual(read(plain));
  expect([isLoaded(deferred, own), isLoaded(deferred, other)]).toEqual([true, false]);
});

test("a pointer that no symbol covers stops the build", () => {
  const sections = linkedModule();
  const linking = sections.find(({ name }) => name === "linking");
  // The last byte is the pointer's size.
  linking.body[linking.body.length - 1] = 0;
  expect(() => deferData(sections)).toThrow("No symbol covers the pointer");
});
