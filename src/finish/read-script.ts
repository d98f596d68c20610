import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { SourceType } from "../config/module-facts.js";
import type { Settings } from "../config/settings.js";
import type { SourceFile } from "../parse/source-file.js";
import type { Result, Wanted } from "../pipeline/job.js";
import { rewriteFile } from "../pipeline/rewrite-file.js";
import { decode, type Encoding } from "../util/encoding.js";
import { StringPonyfillsError } from "../util/error.js";
import { nearestManifest, readManifest } from "../util/package-json.js";
import { inAnyEncoding } from "./multibyte.js";

export interface NamedFile {
  /** Absolute. */
  file: string;
  /** Its name in messages. */
  shown: string;
}

export function readBytes(file: string): Buffer {
  // Reading a pipe or a device could wait for ever.
  if (!statSync(file).isFile())
    throw new StringPonyfillsError("It is not a regular file. Leave it out.");
  return readFileSync(file);
}

export interface Script {
  source: SourceFile;
  encoding: Encoding;
}

export function readScript({ file, shown }: NamedFile): Script {
  const { text, encoding } = decode(readBytes(file));
  const facts = { sourceType: sourceTypeOf(file), importsByUrl: true };
  return { source: { code: text, filename: file, shownAs: shown, ...facts }, encoding };
}

/** `rewriteFile`, also for a file whose encoding only its syntax can tell. */
export function rewriteAsSaved(
  { source, encoding }: { source: SourceFile; encoding?: Encoding },
  settings: Settings,
  wanted: Wanted
): Result {
  const work = (file: SourceFile): Result => rewriteFile(file, settings, wanted);
  return encoding === "latin1" ? inAnyEncoding(source, work) : work(source);
}

/** As Node decides for a .js file: by the nearest package.json. */
function sourceTypeOf(file: string): SourceType | undefined {
  if (![".js", ""].includes(path.extname(file).toLowerCase())) return undefined;
  const manifest = nearestManifest(path.dirname(file));
  return manifest && readManifest(manifest).type === "module" ? "module" : "script";
}
