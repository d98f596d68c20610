import { rulesForFile } from "../options/rules-for-file.js";
import type { Settings } from "../options/settings.js";
import { chooseLoading } from "../prelude/choose-loading.js";
import {
  IN_PROCESS_DEPTH,
  IN_PROCESS_LENGTH,
  limitError,
  MAX_DEPTH,
  MAX_LENGTH,
  TOO_DEEP,
  TOO_LONG
} from "./parsing/limits.js";
import { estimateNesting } from "./parsing/estimate-nesting.js";
import { findMentions } from "./parsing/mentions.js";
import { isStackOverflow } from "./parsing/oxc.js";
import { parse } from "./parsing/parse.js";
import { type Plan, planEdits } from "./edits/plan-edits.js";
import { planInChild } from "./plan-in-child.js";
import type { SourceFile } from "./source-file.js";

/** A file's sites and the edits that guard them. It is parsed only if it has to be. */
export function planFile(file: SourceFile, settings: Settings): Plan {
  const { code, filename } = file;
  const isLeft =
    /\.d\.[cm]?ts$/.test(filename) || chooseLoading(file, settings.helpers) === "leave";
  const rules = isLeft ? undefined : rulesForFile(settings, filename);
  const mentions = rules ? findMentions(code, rules) : [];
  if (!rules || mentions.length === 0) return { edits: [], sites: [] };
  if (code.length > MAX_LENGTH) throw limitError(file, TOO_LONG);
  const { brackets, recursion } = estimateNesting(code);
  if (brackets > MAX_DEPTH) throw limitError(file, TOO_DEEP);

  const job = { file, settings, rules, mentions };
  if (code.length > IN_PROCESS_LENGTH || recursion > IN_PROCESS_DEPTH) return planInChild(job);
  try {
    return planEdits(job, parse(file));
  } catch (error) {
    if (isStackOverflow(error)) return planInChild(job);
    throw error;
  }
}
