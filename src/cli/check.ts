import type { Project } from "../config/project.js";
import { rulesForFile, type Settings } from "../config/settings.js";
import { embeddedScripts, filesWithin, MARKUP_FILE } from "../parse/embedded-scripts.js";
import { findMentions } from "../parse/mentions.js";
import type { Site } from "../rules/site.js";
import { codeFrame, splitLines } from "./code-frame.js";
import { eachFile, printErrors } from "./each-file.js";
import { CLEAN, COULD_NOT_RUN, FINDINGS } from "./exit-codes.js";
import { findInputs } from "./find-inputs.js";
import { type Entry, originalFinder, type Unread } from "./findings.js";
import { type Format, printReport } from "./print-report.js";
import { readScript, rewriteAsSaved, type Script } from "./read-script.js";
import { UsedTargets } from "./used-targets.js";

/** Files that hold no script, and so need no mention. */
const NO_SCRIPT =
  /\.(map|json5?|jsonc|webmanifest|ya?ml|toml|txt|md|csv|xml|lock|css|s[ac]ss|less|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|pdf|wasm)$|(^|\/)(\.[^/]*|LICEN[CS]E|NOTICE)$/i;
/** webpack's development builds keep each module as text. */
const EVALUATES_MODULES = /\beval\([^\n]*\/\/# sourceURL=/;

/** Lists the unguarded calls that the targets lack, and returns the exit code. */
export function check(paths: string[], project: Project, format: Format): number {
  const used = new UsedTargets(project);
  const { inputs, errors } = findInputs(paths, { readsMarkup: true });
  const isRead = ({ isScript, file }: (typeof inputs)[number]): boolean =>
    isScript || MARKUP_FILE.test(file);
  const siblings = inputs.filter(({ isScript }) => isScript).map(({ file }) => file);
  const entries: Entry[] = [];
  const unread: Unread[] = inputs
    .filter((input) => !isRead(input) && !NO_SCRIPT.test(input.shown))
    .map(({ shown }) => ({ file: shown, reason: "it is no kind of script that check knows" }));

  const readable = inputs.filter(isRead);
  const failures = eachFile(readable, (input) => {
    const script = readScript(input, siblings);
    const { code } = script.source;
    const { sites, skipped } = sitesIn(script, used.settingsFor(input.file));
    if (skipped) unread.push({ file: input.shown, reason: skipped });
    if (sites.length === 0) return;
    const lines = format === "text" ? splitLines(code) : undefined;
    const originalOf = originalFinder(code, input.file);
    for (const site of sites) {
      entries.push({
        file: input.shown,
        site,
        original: originalOf(site),
        frame: lines && codeFrame(lines, site)
      });
    }
  });
  errors.push(...failures);

  const findings = entries.filter(({ site }) => site.action === "guarded");
  const doubtful = entries.filter(({ site }) => site.action === "doubtful");
  printErrors(errors);
  printReport(
    { files: readable.length - failures.length, findings, doubtful, unread, errors, used },
    format
  );
  if (errors.length > 0) return COULD_NOT_RUN;
  return findings.length > 0 ? FINDINGS : CLEAN;
}

function sitesIn(script: Script, settings: Settings): { sites: Site[]; skipped?: string } {
  const { code, filename } = script.source;
  const read = (source: Script["source"]): Site[] =>
    rewriteAsSaved({ ...script, source }, settings, "audit").sites;
  if (!MARKUP_FILE.test(filename)) {
    const skipped = EVALUATES_MODULES.test(code)
      ? "its modules are text for eval; check a production build"
      : undefined;
    return { sites: read(script.source), skipped };
  }

  const scripts = embeddedScripts(code, filename);
  const sites = filesWithin(script.source, scripts).flatMap(read);
  const markup = [...scripts, { start: code.length }]
    .map(({ start }, index) => code.slice(scripts[index - 1]?.end ?? 0, start))
    .join("");
  const rules = rulesForFile(settings, filename);
  const namesMethod = rules !== undefined && findMentions(markup, rules).length > 0;
  const part = /\.html?$/i.test(filename)
    ? namesMethod
      ? "markup"
      : undefined
    : markup.replace(/<\/?script[^>]*>|---/g, "").trim() && "template";
  return {
    sites,
    skipped: part ? `its ${part}${namesMethod ? ", which names a lacking method" : ""}` : undefined
  };
}
