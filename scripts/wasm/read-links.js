// Who refers to which data, from what the linker leaves under --emit-relocs. The format is in
// Linking.md of WebAssembly's tool conventions.
import { CODE, DATA, Reader } from "./binary.js";

const [SYMBOL_TABLE, DATA_SYMBOL, SECTION_SYMBOL] = [8, 1, 3];
const [IS_UNDEFINED, HAS_NAME] = [0x10, 0x40];
const WITH_ADDEND = new Set([3, 4, 5, 8, 9, 11, 14, 15, 16, 17, 21, 22, 23, 25]);

/**
 * `functions` are the bodies, and `segments` each `{ address, bytes }`. `objects` are the pieces of
 * data, by address, each with the `users` that can come by that address: indexes of functions.
 */
export function readLinks(sections) {
  const readerOf = (key) => new Reader(sections.find(({ id, name }) => (name ?? id) === key).body);
  const code = readerOf(CODE);
  const functions = code.list(() => ({ bytes: code.sized(), end: code.offset }));
  const data = readerOf(DATA);
  const segments = data.list(() => {
    const [, , address] = [data.number(), data.number(), data.number(), data.number()];
    return { address, bytes: data.sized(), end: data.offset };
  });
  const symbols = readSymbols(readerOf("linking"), segments);
  const objects = symbols.filter((own) => own?.size > 0).sort((a, b) => a.address - b.address);

  for (const { offset, target } of readRelocations(readerOf("reloc.DATA"), symbols)) {
    const { address, bytes, end } = segments.find((segment) => offset < segment.end);
    const place = address + offset - (end - bytes.length);
    const holders = objects.filter((own) => own.address <= place && place < own.address + own.size);
    if (holders.length === 0) throw new Error(`No symbol covers the pointer at ${place}.`);
    for (const holder of holders) holder.targets.push(target);
  }
  for (const { offset, target } of readRelocations(readerOf("reloc.CODE"), symbols)) {
    addUser(
      target,
      functions.findIndex(({ end }) => offset < end)
    );
  }
  return { functions: functions.map(({ bytes }) => bytes), segments, objects };
}

function addUser(object, user) {
  if (object.users.has(user)) return;
  object.users.add(user);
  for (const target of object.targets) addUser(target, user);
}

/** Undefined stands for each symbol that is no data in one of the segments. */
function readSymbols(linking, segments) {
  linking.number();
  while (linking.number() !== SYMBOL_TABLE) linking.sized();
  const table = new Reader(linking.sized());
  return table.list(() => {
    const [kind, flags] = [table.number(), table.number()];
    if (kind !== DATA_SYMBOL) {
      table.number();
      if (kind !== SECTION_SYMBOL && (flags & HAS_NAME || !(flags & IS_UNDEFINED))) table.sized();
      return undefined;
    }
    table.sized();
    if (flags & IS_UNDEFINED) return undefined;
    const [segment, offset, size] = [segments[table.number()], table.number(), table.number()];
    return segment && { address: segment.address + offset, size, targets: [], users: new Set() };
  });
}

function readRelocations(reader, symbols) {
  reader.number();
  const all = reader.list(() => {
    const [type, offset, index] = [reader.number(), reader.number(), reader.number()];
    if (!WITH_ADDEND.has(type)) return {};
    reader.number();
    return { offset, target: symbols[index] };
  });
  return all.filter(({ target }) => target);
}
