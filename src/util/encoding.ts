import { isUtf8 } from "node:buffer";
import { StringPonyfillsError } from "./error.js";

export type Encoding = "utf8" | "utf16le" | "utf16be" | "utf32le" | "utf32be" | "latin1";

/** A byte-order mark stays in the text, and so is written back. */
export interface Decoded {
  text: string;
  encoding: Encoding;
}

const UTF16_BYTES = 2;
const UTF32_BYTES = 4;

/** `encode` gives back the same bytes for whatever this returns. */
export function decode(bytes: Buffer): Decoded {
  const encoding = detect(bytes);
  if (encoding === "utf8" || encoding === "latin1")
    return { text: bytes.toString(encoding), encoding };
  const isUtf16 = encoding === "utf16le" || encoding === "utf16be";
  if (bytes.length % (isUtf16 ? UTF16_BYTES : UTF32_BYTES) !== 0) {
    throw new StringPonyfillsError(
      `It looks like ${encoding} but ends in half a character. Save it again as UTF-8.`
    );
  }
  const littleEndian = swapIfBigEndian(bytes, encoding);
  return { text: isUtf16 ? littleEndian.toString("utf16le") : fromUtf32(littleEndian), encoding };
}

export function encode({ text, encoding }: Decoded): Buffer {
  if (encoding === "utf8" || encoding === "latin1") return Buffer.from(text, encoding);
  const isUtf16 = encoding === "utf16le" || encoding === "utf16be";
  return swapIfBigEndian(isUtf16 ? Buffer.from(text, "utf16le") : toUtf32(text), encoding);
}

function swapIfBigEndian(bytes: Buffer, encoding: Encoding): Buffer {
  if (encoding === "utf16be") return Buffer.from(bytes).swap16();
  return encoding === "utf32be" ? Buffer.from(bytes).swap32() : bytes;
}

function fromUtf32(littleEndian: Buffer): string {
  const characters = Array.from({ length: littleEndian.length / UTF32_BYTES }, (_, index) =>
    String.fromCodePoint(littleEndian.readUInt32LE(index * UTF32_BYTES))
  );
  return characters.join("");
}

function toUtf32(text: string): Buffer {
  const characters = [...text];
  const littleEndian = Buffer.alloc(characters.length * UTF32_BYTES);
  characters.forEach((character, index) =>
    littleEndian.writeUInt32LE(character.codePointAt(0) ?? 0, index * UTF32_BYTES)
  );
  return littleEndian;
}

function detect(bytes: Buffer): Encoding {
  // Source starts with a byte-order mark or an ASCII character, whose zero bytes show the order.
  const start = bytes.toString("hex", 0, UTF32_BYTES);
  if (/^(fffe|..00)0000/.test(start)) return "utf32le";
  if (/^0000(feff|00..)/.test(start)) return "utf32be";
  if (/^(fffe|..00)/.test(start)) return "utf16le";
  if (/^(feff|00..)/.test(start)) return "utf16be";
  // Latin-1 maps each byte to one character, so any legacy code page passes through it unharmed.
  return isUtf8(bytes) ? "utf8" : "latin1";
}
