// Does one job from text to reply, on whichever thread calls it.
import { limitError, MAX_DEPTH, TOO_DEEP } from "../parse/limits.js";
import { isStackOverflow } from "../parse/oxc.js";
import { type BeforeParsing, parse, type Parsed } from "../parse/parse.js";
import type { SourceFile } from "../parse/source-file.js";
import { rootPath, walk } from "../syntax/walk.js";
import { auditText } from "./audit-text.js";
import { answerInChild } from "./isolation/child.js";
import { type Reply, replyOf } from "./isolation/messages.js";
import { isRisky } from "./isolation/risk.js";
import type { Job } from "./job.js";
import { rewriteText } from "./rewrite-text.js";

class TooRisky {
  constructor(readonly file: SourceFile) {}
}

/** Here, unless a text that the job leads to could take down a thread with this stack. */
export function answerSafely(job: Job, stackMb: number): Reply {
  const reply = answer(job, (file, lang) => {
    if (isRisky(file, lang, stackMb)) throw new TooRisky(file);
  });
  const cause = "crash" in reply && reply.crash;
  return cause instanceof TooRisky ? answerInChild(job, cause.file) : reply;
}

/** `beforeParsing` is shown each text that the job has parsed. */
export function answer(job: Job, beforeParsing?: BeforeParsing): Reply {
  function parseChecked(file: SourceFile): Parsed {
    const parsed = parse(file, beforeParsing);
    if (isTooDeep(parsed)) throw limitError(file, TOO_DEEP);
    return parsed;
  }
  try {
    const { file, settings, wanted } = job;
    if (wanted.audit)
      return {
        result: { sites: [], audit: auditText(file, settings, wanted.audit, parseChecked) }
      };
    return { result: rewriteText(job, parseChecked) };
  } catch (error) {
    return replyOf(isStackOverflow(error) ? limitError(job.file, TOO_DEEP) : error);
  }
}

/** Each level takes a character, so a short node need not be entered. */
function isTooDeep({ program, childKeys }: Parsed): boolean {
  let deepest = 0;
  walk(rootPath(program), childKeys, ({ node, depth }) => {
    deepest = Math.max(deepest, depth);
    return deepest <= MAX_DEPTH && depth + node.end - node.start > MAX_DEPTH;
  });
  return deepest > MAX_DEPTH;
}
