import type { Lang } from "../config/module-facts.js";
import { positionFinder } from "./positions.js";
import { scriptElements } from "./script-elements.js";
import type { SourceFile } from "./source-file.js";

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
const EMPTY_SCRIPT = /<script(?:\s+[\w-]+(?:="[^"<>]*")?)*><\/script>/g;
const FRONTMATTER = /^(\s*---)([^]*?)^\s*---/m;

/** Where the scripts of a page or a component are, in the order of the text. */
export function embeddedScripts(code: string, filename: string): EmbeddedScript[] {
  const isAstro = /\.astro$/i.test(filename);
  const isPage = /\.html?$/i.test(filename);
  const usualLang = isAstro ? "ts" : "jsx";
  const scripts: EmbeddedScript[] = [];
  let markup = code;
  const front = isAstro ? FRONTMATTER.exec(code) : null;
  if (front && code.slice(0, front.index).trim() === "") {
    const start = front.index + front[1].length;
    const end = start + front[2].length;
    scripts.push({ start, end, lang: "ts", isModule: true });
    markup = " ".repeat(end) + code.slice(end);
  }
  // Most built pages only load scripts, and the tokenizer is slow to load.
  if (!/<script/i.test(markup.replace(EMPTY_SCRIPT, ""))) return scripts;
  for (const { start, end, attributes } of scriptElements(markup, isPage)) {
    const attribute = (name: string): string => attributes.get(name)?.trim().toLowerCase() ?? "";
    if (start === end || !JAVASCRIPT_TYPE.test(attribute("type"))) continue;
    const given = attribute("lang").replace("typescript", "ts");
    const lang = /^[jt]sx?$/.test(given) ? (given as Lang) : usualLang;
    scripts.push({ start, end, lang, isModule: !isPage || attribute("type") === "module" });
  }
  return scripts;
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
