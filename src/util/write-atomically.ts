import { randomUUID } from "node:crypto";
import {
  chmodSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from "node:fs";
import path from "node:path";
import { isFile } from "./paths.js";

export interface Write {
  file: string;
  content: string | Buffer;
  mode?: number;
  /** The file is its own input: a link stays a link, and what it leads to is written. */
  inPlace?: boolean;
}

/** Writes every file in full under another name before any of them takes its place. */
export function writeAtomically(writes: Write[]): void {
  const moves: [from: string, to: string][] = [];
  try {
    for (const { file: named, content, mode, inPlace } of writes) {
      const replaces = inPlace && isFile(named);
      const file = replaces ? realpathSync(named) : named;
      if (replaces && readFileSync(file).equals(Buffer.from(content))) continue;
      // Otherwise its turn to be renamed would fail, after others have had theirs.
      if (statSync(file, { throwIfNoEntry: false })?.isDirectory())
        throw Object.assign(new Error(`${file} is a folder`), { code: "EISDIR" });
      mkdirSync(path.dirname(file), { recursive: true });
      const temporary = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
      moves.push([temporary, file]);
      writeFileSync(temporary, content, { mode });
      // The umask has taken bits from the mode.
      if (mode !== undefined) chmodSync(temporary, mode);
    }
    for (const move of moves) renameSync(...move);
  } catch (error) {
    for (const [temporary] of moves) rmSync(temporary, { force: true });
    throw error;
  }
}
