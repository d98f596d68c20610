// Which files, and which parts of them, may hold script that `check` cannot read.
import type { Settings } from "../config/settings.js";
import { embeddedScripts } from "../parse/embedded-scripts.js";
import { findForAudit } from "../parse/audit-search.js";
import { searchUnder } from "../parse/searches.js";
import type { SourceFile } from "../parse/source-file.js";
import { isFile } from "../util/paths.js";
import { isBinary } from "../util/read-file.js";
import type { Input } from "./find-inputs.js";
import { readBytes } from "./read-script.js";

/** Kinds of text that hold no script. */
const NO_SCRIPT =
  /\.(map|json5?|jsonc|webmanifest|ya?ml|toml|txt|md|csv|tsv|xml|rss|lock|css|s[ac]ss|less|styl|vtt|srt|glsl|wgsl|ftl|properties|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|eot|mp[34]|webm|ogg|wav|pdf|wasm|gz|br|zst)$|(^|\/)(\.[^/]*|LICEN[CS]E[^/]*|NOTICE|CNAME|_headers|_redirects)$/i;
const SCRIPT_IN_IMAGE = /<script\b|\son[a-z]+\s*=/i;

/** For a file that is neither a script nor a page. */
export function whyUnknown({ file, shown }: Input): string | undefined {
  if (NO_SCRIPT.test(shown)) return undefined;
  const reason = "it is no kind of script that check knows";
  try {
    if (/\.svg$/i.test(file))
      return SCRIPT_IN_IMAGE.test(readBytes(file).toString())
        ? "the script in this image"
        : undefined;
    return isFile(file) && isBinary(file) ? undefined : reason;
  } catch {
    return reason;
  }
}

export function unreadInMarkup(
  { code, filename }: SourceFile,

  settings: Settings
): string | undefined {
  const scripts = embeddedScripts(code, filename);
  const markup = [...scripts, { start: code.length }]
    .map(({ start }, index) => code.slice(scripts[index - 1]?.end ?? 0, start))
    .join("");
  const isPage = /\.html?$/i.test(filename);
  const part = isPage ? "markup" : "template";
  // Of a page, only the handlers run, and its prose may have any word in it.
  const handlers = isPage && markup.match(/\son[a-z]+\s*=\s*("[^"]*"|'[^']*')/gi)?.join("\n");
  if (
    searchUnder(settings).mayHaveSite(markup) ||
    (handlers && findForAudit(handlers, settings, []).length > 0)
  )
    return `its ${part}, which names a lacking method`;
  return !isPage && markup.replace(/<style[^]*?<\/style>|<\/?script[^>]*>|---/g, "").trim()
    ? `its ${part}`
    : undefined;
}
