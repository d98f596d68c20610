// The order in which the scripts of a build run, as their imports and their pages show it.
import { scriptElements, isModuleScript } from "../parse/script-elements.js";
import { type Audience, EVERYONE, audiencesOfPage } from "./audience.js";
import type { Links, Linked } from "./links.js";
import { addsModules } from "./load-order.js";
import { type Paged, scriptsOfPage, type PageScript } from "./page-scripts.js";

/** What has run, in order, once a page, an entry or a later import has loaded, and what that has added. */
export interface Start<File> {
  order: File[];
  added: Set<File>;
  audience: Audience;
}

/** Scripts that run in this order, once those of `before` have run. */
interface Run<File> {
  scripts: File[];
  before: File[];
  audience: Audience;
}

export function startsIn<File extends Paged<File>>(
  files: File[],
  links: Links<File>
): Start<File>[] {
  const starts: Start<File>[] = [];
  const started = new Set<File>();

  function load({ scripts, before, audience }: Run<File>, asked: Set<File>): void {
    const order = [...before];
    const added = new Set<File>();
    function run(file: File): void {
      if (added.has(file) || before.includes(file)) return;
      added.add(file);
      started.add(file);
      links.get(file)?.now.forEach(run);
      order.push(file);
    }
    scripts.forEach(run);
    starts.push({ order, added, audience });
    const later = [...added]
      .flatMap((file) => links.get(file)?.later ?? [])
      .filter((file) => !asked.has(file));
    for (const file of later) asked.add(file);
    for (const file of new Set(later)) load({ scripts: [file], before: order, audience }, asked);
  }

  for (const page of files.filter(({ inline }) => inline))
    for (const run of runsOf(page, files)) load(run, new Set());
  // An entry is what nothing loads. In a cycle, it is the one that loads the others later.
  const all = [...links.keys()];
  const loaded = new Set([...links.values()].flatMap(({ now, later }) => [...now, ...later]));
  const entries = all.filter((file) => !loaded.has(file));
  const loadingLater = all.filter((file) => links.get(file)?.later.length);
  for (const file of [...entries, ...loadingLater, ...all])
    if (!started.has(file)) load({ scripts: [file], before: [], audience: EVERYONE }, new Set());
  return starts;
}

/** A page with `nomodule` runs one set of scripts on engines with modules, and another on the rest. */
function runsOf<File extends Paged<File>>(page: File, files: File[]): Run<File>[] {
  const text = page.text();
  const all = scriptsOfPage(page, scriptElements(text, true), files);
  const usual = all.filter(({ element }) => !element.attributes.has("nomodule"));
  if (usual.length === all.length) return inTurns(all, EVERYONE);
  const classic = all.filter(({ element }) => !isModuleScript(element));
  const { withModules, withoutModules } = audiencesOfPage(text);
  return [...inTurns(usual, withModules), ...inTurns(classic, withoutModules)];
}

/** https://html.spec.whatwg.org/multipage/scripting.html#attr-script-async */
function turnOf({ element, script }: PageScript<Linked>): "blocking" | "deferred" | "async" {
  const { attributes } = element;
  const isModule = isModuleScript(element);
  if (!isModule && !attributes.has("src")) return "blocking";
  // A bundler's runtime waits for its chunks, in whatever order they come.
  if (attributes.has("async")) return addsModules(script.text()) ? "deferred" : "async";
  return isModule || attributes.has("defer") ? "deferred" : "blocking";
}

/** An `async` script can count only on the blocking ones above it, and no script can count on it. */
function inTurns<File extends Linked>(all: PageScript<File>[], audience: Audience): Run<File>[] {
  const blocking: File[] = [];
  const deferred: File[] = [];
  const alone: Run<File>[] = [];
  for (const one of all) {
    const turn = turnOf(one);
    if (turn === "async") alone.push({ scripts: [one.script], before: [...blocking], audience });
    else (turn === "blocking" ? blocking : deferred).push(one.script);
  }
  return [{ scripts: [...blocking, ...deferred], before: [], audience }, ...alone];
}
