// Reads the files of a build one by one, and judges each use by what all of them show.
import type { Use } from "../audit/use.js";
import { type Script, evidenceIn, scriptsIn } from "../audit/build-evidence.js";
import type { Linked } from "../audit/links.js";
import { judged } from "../audit/verdicts.js";
import type { FileAudit } from "./audit-file.js";

export interface BuildFile extends Linked {
  /** Reads the file, and keeps nothing of it but the result. */
  audit(): Promise<FileAudit>;
}

export interface ReadFile<File> {
  file: File;
  /** All of them, with or without an excuse. */
  uses: Use[];
  isRehearsal: boolean;
}

export async function readBuild<File extends BuildFile>(files: File[]): Promise<ReadFile<File>[]> {
  const read: Script[] = [];
  for (const file of files) read.push(asScript(file, await file.audit()));
  const build = evidenceIn(read);
  return files.map((file, index) => {
    const scripts = scriptsIn(read[index]);
    return {
      file,
      uses: scripts.flatMap((script) => script.uses.map((use) => judged(use, script, build))),
      isRehearsal: scripts.some(({ isRehearsal }) => isRehearsal)
    };
  });
}

function asScript({ filename, text }: Linked, { parts, ...audit }: FileAudit): Script {
  const inline = parts?.map(({ start, end, ...part }): [number, Script] => [
    start,
    { ...part, filename, text: () => text().slice(start, end) }
  ]);
  return { ...audit, filename, text, inline: inline && new Map(inline) };
}
