import { isLang, type Lang } from "../config/module-facts.js";
import { positionFinder } from "./positions.js";
import { isModuleScript, scriptElements, type ScriptElement } from "./script-elements.js";
import type { SourceFile } from "./source-file.js";

export interface EmbeddedScript {
  start: number;
  end: number;
  lang: Lang;
  isModule: boolean;
}

/** The names of files that hold scripts among markup. */
export const MARKUP_FILE = /\.(html?|vue|svelte|astro)$/i;

export const isPage = (filename: string): boolean => /\.html?$/i.test(filename);

/** The values of a script's `type` under which it runs, or is compiled. It may be empty, or have a charset. */
const JAVASCRIPT_TYPE =
  /^(module|(text|application)\/(x-)?(java|ecma|j)script|text\/(babel|jsx|typescript))?\s*(;.*)?$/;
/** `<script src="a.js"></script>` */
const EMPTY_SCRIPT = /<script(?:\s+[\w-]+(?:="[^"<>]*")?)*><\/script>/g;
const FRONTMATTER = /^(\s*---)([^]*?)^\s*---/m;

export const isJavaScriptType = (type = ""): boolean =>
  JAVASCRIPT_TYPE.test(type.trim().toLowerCase());

export const holdsJavaScript = ({ attributes }: ScriptElement): boolean =>
  isJavaScriptType(attributes.get("type"));

/** Where the scripts of a page or a component are, in the order of the text. */
export function embeddedScripts(code: string, filename: string): EmbeddedScript[] {
  const isAstro = /\.astro$/i.test(filename);
  const frontmatter = isAstro ? frontmatterOf(code) : undefined;
  const markup = frontmatter ? " ".repeat(frontmatter.end) + code.slice(frontmatter.end) : code;
  const inElements = scriptsInElements(markup, isPage(filename), isAstro ? "ts" : "jsx");
  return frontmatter ? [frontmatter, ...inElements] : inElements;
}

/** The script between two lines of `---`, at the top of an Astro component. */
function frontmatterOf(code: string): EmbeddedScript | undefined {
  const found = FRONTMATTER.exec(code);
  if (!found || code.slice(0, found.index).trim() !== "") return undefined;
  const [, fence, script] = found;
  const start = found.index + fence.length;
  return { start, end: start + script.length, lang: "ts", isModule: true };
}

function scriptsInElements(markup: string, isInPage: boolean, usualLang: Lang): EmbeddedScript[] {
  // Most built pages only load scripts, and the tokenizer is slow to load.
  if (!/<script/i.test(markup.replace(EMPTY_SCRIPT, ""))) return [];
  return scriptElements(markup, isInPage).flatMap((element) => {
    const { start, end, attributes } = element;
    if (start === end || !holdsJavaScript(element)) return [];
    const given = (attributes.get("lang") ?? "").trim().toLowerCase().replace("typescript", "ts");
    const lang = isLang(given) ? given : usualLang;
    return { start, end, lang, isModule: !isInPage || isModuleScript(element) };
  });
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
