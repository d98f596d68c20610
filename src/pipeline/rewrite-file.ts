import type { Settings } from "../config/settings.js";
import { checkDepth, mayFillHeap } from "../parse/limits.js";
import { isStackOverflow } from "../parse/oxc.js";
import { parse } from "../parse/parse.js";
import type { SourceFile } from "../parse/source-file.js";
import { jobFor, type Result, type Wanted } from "./job.js";
import { rewriteInChild } from "./rewrite-in-child.js";
import { rewriteParsed } from "./rewrite-parsed.js";

/** The file is parsed only if it has to be, and in this process only if that is safe. */
export function rewriteFile(file: SourceFile, settings: Settings, wanted: Wanted = {}): Result {
  const job = jobFor(file, settings, wanted);
  if (!job) return { sites: [] };
  if (mayFillHeap(file.code.length, job.mentions.length)) return rewriteInChild(job);
  try {
    return rewriteParsed(
      job,
      parse(file, (lang) => checkDepth(file, lang))
    );
  } catch (error) {
    if (isStackOverflow(error)) return rewriteInChild(job);
    throw error;
  }
}
