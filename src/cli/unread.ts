// Which files, and which parts of them, may hold script that `check` cannot read.
import path from "node:path";
import type { Settings } from "../config/settings.js";
import { embeddedScripts, isPage } from "../parse/embedded-scripts.js";
import { findForAudit } from "../parse/audit-search.js";
import { searchFor } from "../parse/site-search.js";
import type { Rules } from "../config/rules.js";
import { memoize } from "../util/memoize.js";
import { plainFileOf } from "../finish/compressed-copies.js";
import { SCRIPT_FILE, type SourceFile } from "../parse/source-file.js";
import { isFile } from "../util/paths.js";
import { firstBytesOf, isBinary } from "../util/read-file.js";
import type { Input } from "./find-inputs.js";
import { readBytes } from "../finish/read-script.js";

/** The extensions of data, styles, images, fonts, media and archives. */
const NO_SCRIPT_EXTENSIONS = new Set(
  `map json json5 jsonc webmanifest yaml yml toml txt md csv tsv xml rss lock vtt srt glsl wgsl ftl properties
  css sass scss less styl png jpg jpeg gif webp avif ico bmp woff woff2 otf ttf eot
  mp3 mp4 webm ogg wav pdf wasm gz br zst`.split(/\s+/)
);
/** Hidden files, licences, and the settings of static hosts. */
const NO_SCRIPT_NAME = /^(\.|LICEN[CS]E)|^(NOTICE|CNAME|_headers|_redirects)$/i;

const SCRIPT_IN_IMAGE = /<script\b|\son[a-z]+\s*=/i;
/** ` onclick="…"` */
const EVENT_HANDLER = /\son[a-z]+\s*=\s*("[^"]*"|'[^']*')/gi;
/** What is left of a component that has no template: its styles, its scripts' tags and Astro's fences. */
const NO_TEMPLATE = /<style[^]*?<\/style>|<\/?script[^>]*>|---/g;

/** Any path in markup looks like a regular expression with flags, so only the names of methods count. */
const searchForMethods = memoize(
  ({ guards }: Rules) => searchFor([...guards.values()].flat(), [], []),
  new WeakMap()
);

const holdsNoScript = (file: string): boolean =>
  NO_SCRIPT_EXTENSIONS.has(path.extname(file).slice(1).toLowerCase()) ||
  NO_SCRIPT_NAME.test(path.basename(file));

const GZIP_START = "1f8b";

/** For a script or a page that ships only in compressed form. */
export function whyCompressed({ file }: Input): string | undefined {
  const plain = plainFileOf(file);
  if (!SCRIPT_FILE.test(plain) && !isPage(plain)) return undefined;
  const isOnlyCompressed =
    plain === file ? firstBytesOf(file).toString("hex").startsWith(GZIP_START) : !isFile(plain);
  return isOnlyCompressed
    ? "It is compressed, and has no plain copy. Keep the plain files, or compress them after rewrite and check."
    : undefined;
}

/** For a file that is neither a script nor a page. */
export function whyUnknown({ file }: Input): string | undefined {
  if (holdsNoScript(file)) return undefined;
  const reason = "It is not a kind of script that check knows.";
  try {
    if (/\.svg$/i.test(file))
      return SCRIPT_IN_IMAGE.test(readBytes(file).toString())
        ? "This image holds a script, which check does not read."
        : undefined;
    return isFile(file) && isBinary(file) ? undefined : reason;
  } catch {
    return reason;
  }
}

/** For a page or a component, whose scripts have been read. */
export function unreadInMarkup(source: SourceFile, settings: Settings): string | undefined {
  const markup = withoutScripts(source);
  const namesLack = searchForMethods(settings.rules).mayHaveSite(markup);
  if (!isPage(source.filename)) {
    if (namesLack)
      return "Its template names a method that the targets lack. Check the compiled output.";
    return markup.replace(NO_TEMPLATE, "").trim()
      ? "Its template can be read only once it is compiled."
      : undefined;
  }
  // Of a page, only the handlers run, and its prose may have any word in it.
  const handlers = markup.match(EVENT_HANDLER)?.join("\n") ?? "";
  const isSuspect =
    namesLack || (handlers !== "" && findForAudit(handlers, settings, []).length > 0);
  return isSuspect
    ? "Its markup names something that the targets lack. Move that code into a script."
    : undefined;
}

function withoutScripts({ code, filename }: SourceFile): string {
  const scripts = embeddedScripts(code, filename);
  const starts = [0, ...scripts.map(({ end }) => end)];
  return starts.map((start, index) => code.slice(start, scripts[index]?.start)).join("");
}
