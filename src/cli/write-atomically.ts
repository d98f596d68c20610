import { randomUUID } from "node:crypto";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

export interface Write {
  file: string;
  content: string | Buffer;
  mode?: number;
}

/** Writes every file in full under another name before any of them takes its place. */
export function writeAtomically(writes: Write[]): void {
  const temporaries: string[] = [];
  try {
    for (const { file, content, mode } of writes) {
      mkdirSync(path.dirname(file), { recursive: true });
      const temporary = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
      temporaries.push(temporary);
      writeFileSync(temporary, content, { mode });
    }
    writes.forEach(({ file }, index) => renameSync(temporaries[index], file));
  } catch (error) {
    for (const temporary of temporaries) rmSync(temporary, { force: true });
    throw error;
  }
}
