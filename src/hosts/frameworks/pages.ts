// Guards the inline scripts of the pages that a framework has written.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { isPage } from "../../parse/embedded-scripts.js";
import { decode, encode } from "../../util/encoding.js";
import { isFile } from "../../util/paths.js";
import { readText } from "../../util/read-file.js";
import { writeAtomically } from "../../util/write-atomically.js";
import type { Build } from "../common/build.js";
import { guardInlineScripts } from "../common/inline-scripts.js";

export interface Folder {
  path: string;
  /** The files that count, by their paths from the folder. Default: all. */
  names?: string[];
}

/** Where static hosts are told which headers to send. */
const HEADER_FILES = [
  ...["_headers", "public/_headers", "static/_headers", "netlify.toml", "vercel.json"],
  ...["firebase.json", "staticwebapp.config.json", ".htaccess", "nginx.conf"]
];

const COMPRESSORS = { ".gz": gzipSync, ".br": brotliCompressSync };

export function filesIn({ path: folder, names }: Folder): string[] {
  if (!existsSync(folder)) return [];
  const all = names ?? readdirSync(folder, { recursive: true, encoding: "utf8" });
  return all
    .map((name) => path.join(folder, name))
    .filter(isFile)
    .sort();
}

/** The text of each file in these folders that may hold a content security policy. */
export const policiesIn = (...folders: string[]): string =>
  folders
    .flatMap((folder) => HEADER_FILES.map((name) => path.join(folder, name)))
    .filter(isFile)
    .map(readText)
    .join("\n");

/** `configured` is the part of the framework's config that may hold a policy. */
export function guardPagesIn(folder: Folder, build: Build, configured: unknown): void {
  const policies = policiesIn(build.root, folder.path) + JSON.stringify(configured);
  for (const filename of filesIn(folder).filter(isPage)) {
    const { text: code, encoding } = decode(readFileSync(filename));
    const text = guardInlineScripts({ code, filename }, build, { policies });
    if (text === code) continue;
    const bytes = encode({ text, encoding });
    const compressed = Object.entries(COMPRESSORS)
      .filter(([ending]) => isFile(filename + ending))
      .map(([ending, compress]) => ({ file: filename + ending, content: compress(bytes) }));
    const writes = [{ file: filename, content: bytes }, ...compressed];
    writeAtomically(
      writes.map((write) => ({ ...write, mode: statSync(write.file).mode, inPlace: true }))
    );
  }
}
