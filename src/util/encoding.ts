import { isUtf8 } from "node:buffer";
import { StringPonyfillsError } from "./error.js";

export type Encoding = "utf8" | "utf16le" | "utf16be" | "utf32le" | "utf32be" | "latin1";

/** A byte-order mark stays in the text, and so is written back. */
export interface Decoded {
  text: string;
  encoding: Encoding;
}

const WIDE = { utf32le: 4, utf32be: 4, utf16le: 2, utf16be: 2 } as const;

/** `encode` gives back the same bytes for whatever this returns. */
export function decode(bytes: Buffer): Decoded {
  const encoding = detect(bytes);
  if (encoding === "utf8" || encoding === "latin1")
    return { text: bytes.toString(encoding), encoding };
  if (bytes.length % WIDE[encoding] !== 0) {
    throw new StringPonyfillsError(
      `It looks like ${encoding} but ends in half a character. Save it again as UTF-8.`
    );
  }
  if (WIDE[encoding] === 2) {
    return {
      text: (encoding === "utf16be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le"),
      encoding
    };
  }
  const little = encoding === "utf32be" ? Buffer.from(bytes).swap32() : bytes;
  const characters = Array.from({ length: little.length / 4 }, (_, index) =>
    String.fromCodePoint(little.readUInt32LE(index * 4))
  );
  return { text: characters.join(""), encoding };
}

export function encode({ text, encoding }: Decoded): Buffer {
  if (encoding === "utf16be") return Buffer.from(text, "utf16le").swap16();
  if (encoding !== "utf32le" && encoding !== "utf32be") return Buffer.from(text, encoding);
  const characters = [...text];
  const bytes = Buffer.alloc(characters.length * 4);
  characters.forEach((character, index) =>
    bytes.writeUInt32LE(character.codePointAt(0) ?? 0, index * 4)
  );
  return encoding === "utf32be" ? bytes.swap32() : bytes;
}

function detect(bytes: Buffer): Encoding {
  // Source starts with a byte-order mark or an ASCII character, whose zero bytes show the order.
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe|..00)0000/.test(start)) return "utf32le";
  if (/^0000(feff|00..)/.test(start)) return "utf32be";
  if (/^(fffe|..00)/.test(start)) return "utf16le";
  if (/^(feff|00..)/.test(start)) return "utf16be";
  // Latin-1 maps each byte to one character, so any legacy code page passes through it unharmed.
  return isUtf8(bytes) ? "utf8" : "latin1";
}
