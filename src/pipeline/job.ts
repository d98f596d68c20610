import { passesFilter } from "../config/file-filter.js";
import type { Settings } from "../config/settings.js";
import { asJson } from "../emit/maps/source-map.js";
import type { MapOptions, Output } from "../emit/text/apply-edits.js";
import { limitError, MAX_LENGTH, TOO_LONG } from "../parse/limits.js";
import { type Naming, searchUnder } from "../parse/searches.js";
import type { SourceFile } from "../parse/source-file.js";
import type { Notes } from "../rules/notes.js";
import type { Site } from "../rules/site.js";

/** What is wanted of a file. */
export interface Wanted extends MapOptions {
  /**
   * Make no new text. `sites` gives what a rewrite would guard or leave, and `audit` drops from that
   * what the file's bundle shows to be safe.
   */
  only?: "sites" | "audit";
  /** Outranks the option. */
  helpers?: "inline";
  /** Also find what is unserved. */
  naming?: Naming;
}

/** One file's work, as plain data. */
export interface Job {
  file: SourceFile;
  settings: Settings;
  wanted: Wanted;
  mentions: number[];
}

export interface Result {
  sites: Site[];
  /** The new text, unless the file stays as it is. */
  output?: Output;
  /** Under `naming`. The doubtful sites are not among them. */
  notes?: Notes;
}

/** Undefined for a file that is left alone, or that names nothing which the targets lack. */
export function jobFor(file: SourceFile, settings: Settings, wanted: Wanted): Job | undefined {
  const { code, filename } = file;
  if (file.isCode === false || /\.d\.[cm]?ts$/.test(filename)) return undefined;
  const mentions = searchUnder(settings, wanted.naming).find(code);
  if (mentions.length === 0 || !passesFilter(settings.filter, filename)) return undefined;
  if (code.length > MAX_LENGTH) throw limitError(file, TOO_LONG);
  const inputSourceMap = wanted.inputSourceMap && asJson(wanted.inputSourceMap);
  return { file, settings, wanted: { ...wanted, inputSourceMap }, mentions };
}
