// The inline scripts that a framework's components hold as text. No hook can guard those for a page that is
// rendered on demand, so they are read from the sources, to be named.
import type * as Oxc from "oxc-parser";
import { type Analysis, analyzeFile } from "../../analysis/analyze-file.js";
import { directMakerOf, functionOf } from "../../analysis/value.js";
import {
  embeddedScripts,
  filesWithin,
  isJavaScriptType,
  isPage,
  MARKUP_FILE
} from "../../parse/embedded-scripts.js";
import { parse, treeOf } from "../../parse/parse.js";
import { scriptElements } from "../../parse/script-elements.js";
import { SCRIPT_FILE, type SourceFile } from "../../parse/source-file.js";
import { knownTextOf, UNKNOWN_PART } from "../../rules/known-text.js";
import {
  identifierName,
  isCall,
  isMember,
  isProperty,
  literalText,
  nameOf,
  type Node,
  propertyOf
} from "../../syntax/node.js";
import { type Path, walk } from "../../syntax/walk.js";
import { packageOf } from "../../util/package-of.js";
import { isFile } from "../../util/paths.js";
import { readText } from "../../util/read-file.js";

/** A source file whose inline scripts go into pages. */
export interface Template {
  filename: string;
  /** Its scripts as they are served, each in its element. */
  html: string;
  /** The framework also sends them as strings, which it runs in the browser. */
  shipsAsText?: boolean;
}

/** An inline script, by the expression that gives its text. */
interface Held {
  text?: Node;
  type?: Node;
  shipsAsText: boolean;
}

const SVELTE_HEAD = /<svelte:head>[^]*?<\/svelte:head>/g;
const MARKDOWN = /\.md$/;
/** Its fenced blocks and its spans of code. */
const CODE_IN_MARKDOWN = /(`+|~{3,})[^]*?\1/g;
const MAY_HOLD_SCRIPT =
  /dangerouslySetInnerHTML|<script[^>]*>\s*\{|next\/script|use\w*Head|onPrehydrate/;
/** Astro loads a server island with a script of this shape. */
const SERVER_ISLAND = '<script type="module">await fetch(url);</script>';
const NEXT_SCRIPT = "next/script";
/** Through how many joins of texts a function is looked for. */
const MOST_HOPS = 6;

export const asElement = (code: string, type = ""): string =>
  `<script type="${type}">${code.replace(/<\/script/gi, "<\\/script")}</script>`;

export function templatesIn(filename: string): Template[] {
  const isOwnText = (SCRIPT_FILE.test(filename) || MARKDOWN.test(filename)) && !packageOf(filename);
  const isRead = MARKUP_FILE.test(filename) || isOwnText;
  if (!isRead || !isFile(filename)) return [];
  const code = readText(filename);
  if (isPage(filename)) return [{ filename, html: code }];
  if (MARKDOWN.test(filename)) return [{ filename, html: code.replace(CODE_IN_MARKDOWN, "") }];
  if (filename.endsWith(".astro")) return [{ filename, html: ofAstro(code) }];
  if (filename.endsWith(".svelte"))
    return [{ filename, html: code.match(SVELTE_HEAD)?.join("\n") ?? "", shipsAsText: true }];
  if (!MAY_HOLD_SCRIPT.test(code)) return [];
  const file = { code, filename, langIsUnsure: true };
  const scripts = SCRIPT_FILE.test(filename)
    ? [file]
    : filesWithin(file, embeddedScripts(code, filename));
  return scripts.filter(canBeParsed).flatMap(ofScript);
}

/** Astro bundles a script only if it has no attribute but `src`. */
function ofAstro(code: string): string {
  return scriptElements(code, false)
    .filter(({ attributes }) => attributes.size > 0 && !attributes.has("src"))
    .map(({ start, end, attributes }) => asElement(code.slice(start, end), attributes.get("type")))
    .concat(code.includes("server:defer") ? SERVER_ISLAND : [])
    .join("\n");
}

function ofScript(file: SourceFile): Template[] {
  const analysis = analyzeFile(treeOf(parse(file), file, false));
  const isNextScript = (name: string, at: Path): boolean =>
    analysis.scopeAt(at).lookUp(name)?.declarations[0].specifier === NEXT_SCRIPT;
  const templates: Template[] = [];
  walk(analysis.program, analysis.childKeys, (path) => {
    for (const held of [...inJsx(path, isNextScript), ...inHead(path), ...beforeHydration(path)]) {
      const html = elementsOf(held, path, analysis).join("\n");
      templates.push({ filename: file.filename, html, shipsAsText: held.shipsAsText });
    }
    return true;
  });
  return templates;
}

/** One for the text that is known, and one for each function whose own text goes into it. */
function elementsOf({ text, type }: Held, at: Path, file: Analysis): string[] {
  const kind = type ? literalText(type) : "";
  if (!text || kind === undefined || !isJavaScriptType(kind)) return [];
  const known = knownTextOf(text, file.scopeAt(at), file.resolver);
  const code = known.replaceAll(UNKNOWN_PART, "unknown");
  // A name may not fit where a part is only known at run time.
  const isSound = code === known || canBeParsed({ code, filename: "inline.js" });
  const functions = functionsIn(text, at, file).map(({ start, end }) =>
    asElement(`(${file.code.slice(start, end)})();`).replace("<script", '<script lang="ts"')
  );
  return [...(isSound && known !== UNKNOWN_PART ? [asElement(code, kind)] : []), ...functions];
}

/** The `task` of `task`, of `"(" + task + ")()"` and of `(${task.toString()})()` in a template. */
function functionsIn(text: Node, at: Path, file: Analysis, hops = MOST_HOPS): Node[] {
  const { values } = file.resolve(text, at);
  return values.flatMap((value) => {
    const own = functionOf(value)?.node;
    const maker = hops > 0 ? directMakerOf(value)?.node : undefined;
    const parts = maker ? partsOf(maker) : [];
    return own ?? parts.flatMap((part) => functionsIn(part, at, file, hops - 1));
  });
}

function partsOf(text: Node): Node[] {
  if (text.type === "TemplateLiteral") return text.expressions;
  if (text.type === "BinaryExpression") return [text.left, text.right];
  const callee = isCall(text) ? text.callee : text;
  return isMember(callee) && nameOf(callee) === "toString" ? [callee.object] : [];
}

/** Nuxt writes the function of `onPrehydrate(task)` into the page. */
function beforeHydration({ node }: Path): Held[] {
  const isHook = isCall(node) && identifierName(node.callee) === "onPrehydrate";
  return isHook ? [{ text: node.arguments[0], shipsAsText: false }] : [];
}

/** `<script dangerouslySetInnerHTML={{ __html: text }} />`, or `<Script>{text}</Script>` of next/script. */
function inJsx(path: Path, isNextScript: (name: string, at: Path) => boolean): Held[] {
  const element = path.node as unknown as Oxc.Node;
  if (element.type !== "JSXElement") return [];
  const { name, attributes } = element.openingElement;
  if (name.type !== "JSXIdentifier") return [];
  const shipsAsText = isNextScript(name.name, path);
  if (!shipsAsText && name.name !== "script") return [];
  const valueOf = (wanted: string): Node | undefined => {
    const attribute = attributes.find(
      (one): one is Oxc.JSXAttribute => one.type === "JSXAttribute" && one.name.name === wanted
    );
    return expressionIn(attribute?.value);
  };
  const child = element.children.find(({ type }) => type === "JSXExpressionContainer");
  const text = propertyOf(valueOf("dangerouslySetInnerHTML"), "__html") ?? expressionIn(child);
  return [{ text, type: valueOf("type"), shipsAsText }];
}

const expressionIn = (value?: Oxc.Node | null): Node | undefined =>
  (value?.type === "JSXExpressionContainer" ? value.expression : (value ?? undefined)) as
    Node | undefined;

/** `useHead({ script: [{ innerHTML: text }] })` */
function inHead({ node }: Path): Held[] {
  if (!isProperty(node) || nameOf(node) !== "script") return [];
  const items = node.value.type === "ArrayExpression" ? node.value.elements : [];
  return items.map((item) => {
    const [text] = ["innerHTML", "textContent", "children"].flatMap(
      (key) => propertyOf(item ?? undefined, key) ?? []
    );
    return { text, type: propertyOf(item ?? undefined, "type"), shipsAsText: true };
  });
}

function canBeParsed(file: SourceFile): boolean {
  try {
    parse(file);
    return true;
  } catch {
    return false;
  }
}
