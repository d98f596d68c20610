// SWC starts a new instance for each file, and copying 680 kB of tables into it would take longer
// than compiling most files. So each large table waits until a function that can reach it runs.
import {
  CODE,
  constant,
  CUSTOM,
  DATA,
  DATA_COUNT,
  join,
  list,
  number,
  Reader,
  sized
} from "./binary.js";
import { readLinks } from "./read-links.js";

const LARGE = 512;
const PAGE = 4096;
const MOST_PADDING = 15;
/** The host copies waiting data too. On AMD that is five times slower in whole pages. */
const CHUNK = 9500;

/** Takes the sections of a module linked with --emit-relocs. The result has no custom ones. */
export function deferData(sections) {
  const { functions, segments, objects } = readLinks(sections);
  // The first segment is the one that is only read.
  const [{ address: start, bytes }, ...others] = segments;
  const slice = (from, to) => bytes.subarray(from - start, to - start);
  const end = start + bytes.length;

  let offset = 0;
  const tables = worthDeferring(runsOf(objects.filter(({ address }) => address < end)))
    .filter(({ from, to }) => slice(from, to).some(Boolean))
    .map((run) => ({ ...run, from: run.from + slice(run.from, run.to).findIndex(Boolean) }))
    .map((run) => ({ ...run, offset: (offset += run.to - run.from) - (run.to - run.from) }));
  const waiting = Buffer.concat(tables.map(({ from, to }) => slice(from, to)));
  const kept = [...tables, { from: end }].map(({ from }, index) => {
    const address = tables[index - 1]?.to ?? start;
    return { address, bytes: slice(address, from) };
  });
  const data = [
    ...Array.from({ length: Math.ceil(waiting.length / CHUNK) }, (_, index) =>
      join([1], sized(waiting.subarray(index * CHUNK, (index + 1) * CHUNK)))
    ),
    ...[...kept, ...others]
      .filter((segment) => segment.bytes.some(Boolean))
      .map((segment) => join([0, ...constant(segment.address), 0x0b], sized(segment.bytes)))
  ];
  const code = functions.map((body, user) => {
    const loads = tables.filter(({ users }) => users.has(user)).flatMap(load);
    return sized(startWith(body, loads));
  });

  return sections.flatMap((section) => {
    if (section.id === DATA) return { id: DATA, body: list(data) };
    if (section.id !== CODE) return [CUSTOM, DATA_COUNT].includes(section.id) ? [] : section;
    return [
      { id: DATA_COUNT, body: join(number(data.length)) },
      { id: CODE, body: list(code) }
    ];
  });
}

/** Joins neighbours that have the same users, and any that overlap, as merged strings do. */
function runsOf(objects) {
  const runs = [];
  for (const { address, size, users } of objects) {
    const last = runs.at(-1);
    const isAlike =
      last?.users.size === users.size && [...users].every((one) => last.users.has(one));
    if (last && (address < last.to || (isAlike && address - last.to <= MOST_PADDING))) {
      last.to = Math.max(last.to, address + size);
      for (const user of users) last.users.add(user);
    } else runs.push({ from: address, to: address + size, users: new Set(users) });
  }
  return runs;
}

/** Writing to a page costs the same for few bytes as for many, so those few wait too. */
function worthDeferring(runs) {
  const pageOf = ({ from }) => Math.floor(from / PAGE);
  const small = runs.filter(({ from, to }) => to - from < LARGE);
  const bytesBeside = (run) =>
    small.reduce((sum, one) => sum + (pageOf(one) === pageOf(run) ? one.to - one.from : 0), 0);
  return runs.filter((run) => run.to - run.from >= LARGE || bytesBeside(run) < PAGE / 3);
}

/** `if (!memory[from]) memory.init(...)`, chunk by chunk. No table starts with a zero. */
function load({ from, to, offset }) {
  const instructions = [...constant(from), 0x2d, 0, 0, 0x45, 0x04, 0x40];
  for (let address = from; address < to;) {
    const source = offset + address - from;
    const length = Math.min(to - address, CHUNK - (source % CHUNK));
    const values = [address, source % CHUNK, length].flatMap(constant);
    instructions.push(...values, 0xfc, 8, ...number(Math.floor(source / CHUNK)), 0);
    address += length;
  }
  return [...instructions, 0x0b];
}

function startWith(body, instructions) {
  const reader = new Reader(body);
  reader.list(() => [reader.number(), reader.number()]);
  return join(body.subarray(0, reader.offset), instructions, body.subarray(reader.offset));
}
