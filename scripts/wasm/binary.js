// As much of Wasm's binary format as the steps after linking need.

export const [CUSTOM, CODE, DATA, DATA_COUNT] = [0, 10, 11, 12];
const HEADER = Buffer.from("\0asm\x01\0\0\0", "latin1");

export class Reader {
  offset = 0;

  constructor(bytes) {
    this.bytes = bytes;
  }

  get isDone() {
    return this.offset >= this.bytes.length;
  }

  /** An unsigned LEB128, or a signed one that is not negative. */
  number() {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.offset++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  /** Bytes that follow their length. */
  sized() {
    const length = this.number();
    return this.bytes.subarray(this.offset, (this.offset += length));
  }

  list(readItem) {
    return Array.from({ length: this.number() }, readItem);
  }
}

/** Valid both as a signed and as an unsigned LEB128. */
export function number(value) {
  return value < 64 ? [value] : [(value & 127) | 128, ...number(value >> 7)];
}

export const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
export const sized = (bytes) => join(number(bytes.length), bytes);
export const list = (items) => join(number(items.length), Buffer.concat(items));
export const constant = (value) => [0x41, ...number(value)];

/** Each is `{ id, body }`, and a custom one has a `name` too. */
export function readSections(wasm) {
  const sections = [];
  for (const reader = new Reader(wasm.subarray(HEADER.length)); !reader.isDone;) {
    const id = reader.number();
    const inner = new Reader(reader.sized());
    const name = id === CUSTOM ? String(inner.sized()) : undefined;
    sections.push({ id, name, body: inner.bytes.subarray(inner.offset) });
  }
  return sections;
}

export function writeSections(sections) {
  const write = ({ id, name, body }) =>
    join([id], sized(id === CUSTOM ? join(sized(Buffer.from(name)), body) : body));
  return join(HEADER, ...sections.map(write));
}
