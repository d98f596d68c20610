import type { Audit, AuditRequest } from "../audit/use.js";
import { passesFilter } from "../config/file-filter.js";
import type { Settings } from "../config/settings.js";
import { asJson } from "../emit/maps/source-map.js";
import type { MapOptions, Output } from "../emit/text/apply-edits.js";
import { limitError, MAX_LENGTH, TOO_LONG } from "../parse/limits.js";
import { searchUnder } from "../parse/searches.js";
import type { SourceFile } from "../parse/source-file.js";
import type { Site } from "../rules/site.js";

const DECLARATION_FILE = /\.d\.[cm]?ts$/;

/** What is wanted of a file. */
export interface Wanted extends MapOptions {
  /** Make no new text, and give what a rewrite would guard or leave. */
  onlySites?: boolean;
  /** Make no new text, and give what may fail. */
  audit?: AuditRequest;
  /** Outranks the option. */
  helpers?: "inline";
}

/** One file's work, as plain data. */
export interface Job {
  file: SourceFile;
  settings: Settings;
  wanted: Wanted;
}

export interface Result {
  sites: Site[];
  /** The new text, unless the file stays as it is. */
  output?: Output;
  audit?: Audit;
}

/** Undefined for a file that is left alone, or in which there is nothing to look for. */
export function jobFor(file: SourceFile, settings: Settings, wanted: Wanted): Job | undefined {
  const { code, filename } = file;
  if (file.isCode === false || DECLARATION_FILE.test(filename)) return undefined;
  if (!wanted.audit && !searchUnder(settings).mayHaveSite(code)) return undefined;
  if (!passesFilter(settings.filter, filename)) return undefined;
  if (code.length > MAX_LENGTH) throw limitError(file, TOO_LONG);
  const inputSourceMap = wanted.inputSourceMap && asJson(wanted.inputSourceMap);
  return { file, settings, wanted: { ...wanted, inputSourceMap } };
}
