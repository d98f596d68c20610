// The order in which the files of a build run, as their imports and their pages' scripts show it.
import { embeddedScripts, isPage } from "../parse/embedded-scripts.js";
import { isModuleScript, type ScriptElement, scriptElements } from "../parse/script-elements.js";
import { fileAt, type Linked, type Links } from "./links.js";

/** What has run, in order, once a page, an entry or a later import has loaded, and what that has added. */
export interface Start<File> {
  order: File[];
  added: Set<File>;
}

/** When a page runs a script. An `early` one blocks the page too, and stands above every inline script. */
type Turn = "early" | "blocking" | "deferred" | "async";

export function startsIn<File extends Linked>(files: File[], links: Links<File>): Start<File>[] {
  const starts: Start<File>[] = [];
  const started = new Set<File>();

  function load(first: File[], before: File[], asked: Set<File>): void {
    const order = [...before];
    const added = new Set<File>();
    function run(file: File): void {
      if (added.has(file) || before.includes(file)) return;
      added.add(file);
      started.add(file);
      links.get(file)?.now.forEach(run);
      order.push(file);
    }
    first.forEach(run);
    starts.push({ order, added });
    const later = [...added]
      .flatMap((file) => links.get(file)?.later ?? [])
      .filter((file) => !asked.has(file));
    for (const file of later) asked.add(file);
    for (const file of new Set(later)) load([file], order, asked);
  }

  for (const page of files.filter(({ filename }) => isPage(filename)))
    for (const scripts of scriptsOf(page, files)) load(scripts, [], new Set());
  // An entry is what nothing loads. In a cycle, it is the one that loads the others later.
  const loaded = new Set([...links.values()].flatMap(({ now, later }) => [...now, ...later]));
  const entries = files.filter((file) => !loaded.has(file));
  const loadingLater = files.filter((file) => links.get(file)?.later.length);
  for (const file of [...entries, ...loadingLater, ...files])
    if (!started.has(file)) load([file], [], new Set());
  return starts;
}

function turnOf(script: ScriptElement, firstInlineStart: number): Turn {
  const { attributes, start } = script;
  if (attributes.has("async")) return "async";
  if (attributes.has("defer") || isModuleScript(script)) return "deferred";
  return start < firstInlineStart ? "early" : "blocking";
}

/**
 * A page and its scripts in the order in which they run: once for an engine with modules, and once
 * with the scripts under `nomodule`. The page stands where its first inline script does.
 */
function scriptsOf<File extends Linked>(page: File, files: File[]): File[][] {
  const text = page.text();
  const [firstInline] = embeddedScripts(text, page.filename);
  const scripts = scriptElements(text, true).flatMap((script) => {
    const file = fileAt(script.attributes.get("src") ?? "", page, files);
    const turn = turnOf(script, firstInline?.start ?? 0);
    return file ? { file, turn, isNoModule: script.attributes.has("nomodule") } : [];
  });

  function inOrder(some: typeof scripts): File[] {
    const at = (turn: Turn): File[] =>
      some.filter((one) => one.turn === turn).map(({ file }) => file);
    return [...at("early"), page, ...at("blocking"), ...at("deferred"), ...at("async")];
  }
  const usual = inOrder(scripts.filter(({ isNoModule }) => !isNoModule));
  const forOldEngines = scripts.filter(({ isNoModule }) => isNoModule);
  return forOldEngines.length > 0 ? [usual, inOrder(forOldEngines)] : [usual];
}
