import { rulesForFile, type Settings } from "../config/settings.js";
import { checkDepth, limitError, MAX_LENGTH, mayFillHeap, TOO_LONG } from "../parse/limits.js";
import { findMentions } from "../parse/mentions.js";
import { isStackOverflow } from "../parse/oxc.js";
import { parse } from "../parse/parse.js";
import type { SourceFile } from "../parse/source-file.js";
import { chooseLoading } from "../plan/prelude/choose-loading.js";
import { rewriteInChild } from "./rewrite-in-child.js";
import { type Result, rewriteParsed, type Wanted } from "./rewrite-parsed.js";

/** The file is parsed only if it has to be, and in this process only if that is safe. */
export function rewriteFile(file: SourceFile, settings: Settings, wanted: Wanted = {}): Result {
  const { code, filename } = file;
  const isLeft =
    /\.d\.[cm]?ts$/.test(filename) || chooseLoading(file, settings.helpers) === "leave";
  const rules = isLeft ? undefined : rulesForFile(settings, filename);
  const mentions = rules ? findMentions(code, rules) : [];
  if (!rules || mentions.length === 0) return { sites: [] };
  if (code.length > MAX_LENGTH) throw limitError(file, TOO_LONG);

  const job = { file, settings, rules, mentions };
  if (mayFillHeap(code.length, mentions.length)) return rewriteInChild(job, wanted);
  try {
    return rewriteParsed(
      job,
      parse(file, (lang) => checkDepth(file, lang)),
      wanted
    );
  } catch (error) {
    if (isStackOverflow(error)) return rewriteInChild(job, wanted);
    throw error;
  }
}
