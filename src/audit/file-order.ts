// The order in which the files of a build run, as their imports and their pages' scripts show it.
import path from "node:path";
import { MODULE_ENDINGS } from "../config/settings.js";
import { embeddedScripts } from "../parse/embedded-scripts.js";
import { scriptElements } from "../parse/script-elements.js";
import { withForwardSlashes } from "../util/paths.js";

export interface Linked {
  filename: string;
  /** Gets the file's text, which is not kept. */
  text(): string;
}

/** What has run, in order, once a page, an entry or a later import has loaded, and what that has added. */
export interface Start<File> {
  order: File[];
  added: Set<File>;
}

/** The files that one loads before it runs, and those that it may load later. */
export interface Links<File> {
  now: File[];
  later: File[];
}

const STATIC_IMPORT = /\b(?:from|import|require\(|importScripts\()\s*["'`]([./][^"'`\n?#]*)/g;
const DYNAMIC_IMPORT = /\bimport\(\s*["'`]([./][^"'`\n?#]*)/g;
/** How a chunk of webpack's states its ids, waits for others, and loads one later. */
const CHUNK_IDS = /^[^]{0,1000}?\.push\(\[\[([^\]]+)\]/;
const AWAITS_CHUNKS = /\.O\([\w ]+, ?\[([^\]]+)\]/g;
const LOADS_CHUNK = /\.e\((?:\/\*.*?\*\/ )?([\w"/.-]+)\)/g;

export const isPage = ({ filename }: { filename: string }): boolean => /\.html?$/i.test(filename);

export function startsIn<File extends Linked>(files: File[]): Start<File>[] {
  const links = linksIn(files);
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

  for (const page of files.filter(isPage))
    for (const scripts of scriptsOf(page, files)) load(scripts, [], new Set());
  // An entry is what nothing loads. In a cycle, it is the one that loads the others later.
  const loaded = new Set([...links.values()].flatMap(({ now, later }) => [...now, ...later]));
  const entries = files.filter((file) => !loaded.has(file));
  const loadingLater = files.filter((file) => links.get(file)?.later.length);
  for (const file of [...entries, ...loadingLater, ...files])
    if (!started.has(file)) load([file], [], new Set());
  return starts;
}

const capturesOf = (text: string, search: RegExp): string[] =>
  Array.from(text.matchAll(search), ([, captured]) => captured);

const idsIn = (list = ""): string[] => list.match(/[^",\s]+/g) ?? [];

export function linksIn<File extends Linked>(files: File[]): Map<File, Links<File>> {
  const byName = new Map(files.map((file) => [file.filename, file]));
  const byChunkId = new Map<string, File>();
  const written = files.map((file) => {
    const text = file.text();
    for (const id of idsIn(CHUNK_IDS.exec(text)?.[1])) byChunkId.set(id, file);
    const [now, later] = [STATIC_IMPORT, DYNAMIC_IMPORT].map((search) => capturesOf(text, search));
    const [awaited, loaded] = [AWAITS_CHUNKS, LOADS_CHUNK].map((search) =>
      capturesOf(text, search)
    );
    return { file, now, later, awaited, loaded };
  });

  const importedBy = (importer: File, specifiers: string[]): File[] =>
    specifiers.flatMap((specifier) =>
      specifier.startsWith("/")
        ? (fileAt(specifier, importer, files) ?? [])
        : MODULE_ENDINGS.flatMap(
            (ending) => byName.get(path.join(importer.filename, "..", specifier + ending)) ?? []
          )
    );
  const chunksIn = (lists: string[]): File[] =>
    lists.flatMap((list) => idsIn(list)).flatMap((id) => byChunkId.get(id) ?? []);
  return new Map(
    written.map(({ file, now, later, awaited, loaded }) => [
      file,
      {
        now: [...importedBy(file, now), ...chunksIn(awaited)],
        later: [...importedBy(file, later), ...chunksIn(loaded)]
      }
    ])
  );
}

/**
 * The file that a URL names. Where the site's root is on the disk is not known, so of the files with
 * that name it is the one whose path ends in the most of the URL.
 */
export function fileAt<File extends { filename: string }>(
  url: string,
  from: { filename: string },
  files: File[]
): File | undefined {
  const written = url.replace(/[?#].*/, "");
  const beside = path.join(from.filename, "..", written);
  const isRelative = !/^(\/|\w+:)/.test(written);
  let found = isRelative ? files.find(({ filename }) => filename === beside) : undefined;
  const parts = written.split("/").filter(Boolean);
  for (let first = 0; !found && first < parts.length; first++) {
    const ending = `/${parts.slice(first).join("/")}`;
    const fitting = files.filter(({ filename }) => withForwardSlashes(filename).endsWith(ending));
    [found] = fitting.sort((one, other) => one.filename.length - other.filename.length);
  }
  return found;
}

function turnOf(attributes: Map<string, string>, isAboveInlineScripts: boolean): string {
  if (attributes.has("async")) return "async";
  if (attributes.has("defer") || attributes.get("type") === "module") return "deferred";
  return isAboveInlineScripts ? "early" : "blocking";
}

/**
 * A page and its scripts in the order in which they run: once for an engine with modules, and once
 * with the scripts under `nomodule`. The page stands where its first inline script does.
 */
function scriptsOf<File extends Linked>(page: File, files: File[]): File[][] {
  const text = page.text();
  const [firstInline] = embeddedScripts(text, page.filename);
  const scripts = scriptElements(text, true).flatMap(({ attributes, start }) => {
    const file = fileAt(attributes.get("src") ?? "", page, files);
    const turn = turnOf(attributes, start < (firstInline?.start ?? 0));
    return file ? { file, turn, isFallback: attributes.has("nomodule") } : [];
  });
  return [false, true]
    .map((isFallback) => {
      const inTurn = (turn: string): File[] =>
        scripts
          .filter((script) => script.turn === turn && script.isFallback === isFallback)
          .map(({ file }) => file);
      return [...inTurn("early"), page, ...["blocking", "deferred", "async"].flatMap(inTurn)];
    })
    .filter((order, index) => index === 0 || order.length > 1);
}
