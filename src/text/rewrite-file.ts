import { rulesForFile } from "../options/rules-for-file.js";
import type { Settings } from "../options/settings.js";
import { chooseLoading } from "../prelude/choose-loading.js";
import { checkDepth, limitError, MAX_LENGTH, mayFillHeap, TOO_LONG } from "./parsing/limits.js";
import { findMentions } from "./parsing/mentions.js";
import { isStackOverflow } from "./parsing/oxc.js";
import { parse } from "./parsing/parse.js";
import { rewriteInChild } from "./rewrite-in-child.js";
import { type Result, rewriteParsed, type Wanted } from "./rewrite-parsed.js";
import type { SourceFile } from "./source-file.js";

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
