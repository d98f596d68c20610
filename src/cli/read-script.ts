import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { StringPonyfillsError } from "../error.js";
import { foldersUpFrom, isFile } from "../paths.js";
import type { SourceType } from "../sites/module-facts.js";
import type { SourceFile } from "../text/source-file.js";
import { decode, type Encoding } from "../encoding.js";
import type { Input } from "./find-inputs.js";

export function readBytes(file: string): Buffer {
  // Reading a pipe or a device could wait for ever.
  if (!statSync(file).isFile())
    throw new StringPonyfillsError("It is not a regular file. Leave it out.");
  return readFileSync(file);
}

export function readScript({ file, shown }: Input): { source: SourceFile; encoding: Encoding } {
  const { text, encoding } = decode(readBytes(file));
  return {
    source: { code: text, filename: file, shownAs: shown, sourceType: sourceTypeOf(file) },
    encoding
  };
}

/** As Node decides for a .js file: by the nearest package.json. */
function sourceTypeOf(file: string): SourceType | undefined {
  if (![".js", ""].includes(path.extname(file).toLowerCase())) return undefined;
  for (const folder of foldersUpFrom(path.dirname(file))) {
    const manifest = path.join(folder, "package.json");
    if (isFile(manifest)) return isModulePackage(manifest) ? "module" : "script";
  }
  return "script";
}

function isModulePackage(manifest: string): boolean {
  try {
    return (
      (JSON.parse(decode(readFileSync(manifest)).text.trim()) as { type?: string }).type ===
      "module"
    );
  } catch {
    throw new StringPonyfillsError(
      `Its module type is unknown, as ${manifest} is not JSON. Mend that file.`
    );
  }
}
