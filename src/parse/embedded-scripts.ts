import type * as Parse5 from "parse5";
import type { Lang } from "../config/module-facts.js";
import { loadLate } from "../util/load-late.js";
import { positionFinder } from "./positions.js";
import type { SourceFile } from "./source-file.js";

type Parent = Parse5.DefaultTreeAdapterMap["parentNode"];

export interface EmbeddedScript {
  start: number;
  end: number;
  lang: Lang;
  isModule: boolean;
}

/** The names of files that hold scripts among markup. */
export const MARKUP_FILE = /\.(html?|vue|svelte|astro)$/i;

const JAVASCRIPT_TYPE =
  /^(module|(text|application)\/(x-)?(java|ecma|j)script|text\/(babel|jsx|typescript))?\s*(;.*)?$/;
const FRONTMATTER = /^(\s*---)([^]*?)^\s*---/m;

const parse5 = loadLate<typeof Parse5>("parse5");

/** Where the scripts of a page or a component are, in the order of the text. */
export function embeddedScripts(code: string, filename: string): EmbeddedScript[] {
  const isAstro = /\.astro$/i.test(filename);
  const isPage = /\.html?$/i.test(filename);
  const scripts: EmbeddedScript[] = [];
  let markup = code;
  const front = isAstro ? FRONTMATTER.exec(code) : null;
  if (front && code.slice(0, front.index).trim() === "") {
    const start = front.index + front[1].length;
    const end = start + front[2].length;
    scripts.push({ start, end, lang: "ts", isModule: true });
    markup = " ".repeat(end) + code.slice(end);
  }
  // Components close a tag with "/>". In HTML, one such as <textarea /> would swallow the rest.
  if (!isPage)
    markup = markup.replace(/<(script|style|textarea|title|iframe)\b([^<>]*)\/>/gi, (tag) =>
      " ".repeat(tag.length)
    );

  const pending: Parent[] = [parse5().parse(markup, { sourceCodeLocationInfo: true })];
  for (let node; (node = pending.pop());) {
    if ("content" in node) pending.push(node.content);
    for (const child of node.childNodes) if ("childNodes" in child) pending.push(child);
    const place = node.nodeName === "script" ? node.childNodes[0]?.sourceCodeLocation : undefined;
    if (!place || !("attrs" in node)) continue;
    const attribute = (name: string): string =>
      node.attrs
        .find((one) => one.name === name)
        ?.value.trim()
        .toLowerCase() ?? "";
    if (!JAVASCRIPT_TYPE.test(attribute("type"))) continue;
    const given = attribute("lang").replace("typescript", "ts");
    const lang = /^[jt]sx?$/.test(given) ? (given as Lang) : isAstro ? "ts" : "jsx";
    scripts.push({
      start: place.startOffset,
      end: place.endOffset,
      lang,
      isModule: !isPage || attribute("type") === "module"
    });
  }
  return scripts.sort((one, other) => one.start - other.start);
}

/** Each script of a page as a file of its own. */
export function filesWithin(page: SourceFile, scripts: EmbeddedScript[]): SourceFile[] {
  const positionAt = positionFinder(page.code);
  return scripts.map(({ start, end, lang, isModule }) => ({
    ...page,
    code: page.code.slice(start, end),
    masked: page.masked?.slice(start, end),
    origin: positionAt(start),
    lang,
    sourceType: isModule ? "module" : "script",
    loads: isModule ? page.loads : "never"
  }));
}
