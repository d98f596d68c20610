// A polyfill counts only in its own page or worker, and only if it runs before the use can.
import path from "node:path";
import { provides } from "../catalogue/core-js.js";
import { MODULE_ENDINGS } from "../config/settings.js";
import { scriptElements } from "../parse/script-elements.js";
import { once } from "../util/once.js";
import { compareCallStacks } from "./load-order.js";
import type { Problem, Audit } from "./problem.js";

export interface ReadFile extends Audit {
  filename: string;
  code: string;
}

const IMPORT = /\b(?:from|import|require\(|importScripts\(|(import\())\s*["'`]([./][^"'`\n?#]*)/g;
/** How a chunk of webpack's states its ids, waits for others, and loads one later. */
const CHUNK_IDS = /\.push\(\[\[([^\]]+)\]/;
const LOADS_CHUNK = /\.O\([\w ]+, ?\[([^\]]+)\]|\.(e)\((?:\/\*.*?\*\/ )?([\w"/.-]+)\)/g;

/** The files, without the problems that a polyfill reaches wherever the file is loaded. */
export function withoutInstalled<File extends ReadFile>(files: File[]): File[] {
  const starts = once(() => startsIn(files));
  const installs = files.flatMap((file) =>
    file.installs.map((install) => ({ ...install, file: file as ReadFile }))
  );
  function isReached({ needs, runsAt }: Problem, file: ReadFile): boolean {
    return needs.some((need) => {
      const own = installs.filter(({ name }) => provides(name, need));
      const isReachedIn = (order: ReadFile[]): boolean =>
        own.some(({ file: from, runsAt: at }) => {
          if (!runsAt) return order.includes(from);
          return from === file
            ? compareCallStacks(at, runsAt) < 0
            : order.slice(0, order.indexOf(file)).includes(from);
        });
      return (
        own.length > 0 &&
        starts()
          .filter(({ added }) => added.has(file))
          .every(({ order }) => isReachedIn(order))
      );
    });
  }
  return files.map((file) => ({
    ...file,
    problems: file.problems.filter((one) => !isReached(one, file))
  }));
}

/** What has run, in order, once a page, an entry or a later import has loaded, and what that has added. */
interface Start {
  order: ReadFile[];
  added: Set<ReadFile>;
}

function startsIn(files: ReadFile[]): Start[] {
  const links = linksIn(files);
  const starts: Start[] = [];
  function load(first: ReadFile[], before: ReadFile[], asked: Set<ReadFile>): void {
    const [order, added] = [[...before], new Set<ReadFile>()];
    function run(file: ReadFile): void {
      if (added.has(file) || before.includes(file)) return;
      added.add(file);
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

  for (const page of files.filter(({ filename }) => /\.html?$/i.test(filename)))
    for (const scripts of scriptsOf(page, files)) load([page, ...scripts], [], new Set());
  // An entry is what nothing loads. In a cycle, it is the one that loads the others later.
  const loaded = new Set([...links.values()].flatMap(({ now, later }) => [...now, ...later]));
  const rankOf = (file: ReadFile): number =>
    !loaded.has(file) ? 0 : links.get(file)?.later.length ? 1 : 2;
  for (const file of files.toSorted((one, other) => rankOf(one) - rankOf(other)))
    if (!starts.some(({ added }) => added.has(file))) load([file], [], new Set());
  return starts;
}

function linksIn(files: ReadFile[]): Map<ReadFile, Record<"now" | "later", ReadFile[]>> {
  const idsIn = (list = ""): string[] => list.match(/[^",\s]+/g) ?? [];
  const byId = new Map(
    files.flatMap((file) =>
      idsIn(CHUNK_IDS.exec(file.code.slice(0, 1000))?.[1]).map((id) => [id, file])
    )
  );
  const byName = new Map(files.map((file) => [file.filename, file]));
  return new Map(
    files.map((file) => {
      const links = { now: [] as ReadFile[], later: [] as ReadFile[] };
      for (const [, isLater, specifier] of file.code.matchAll(IMPORT)) {
        const named = MODULE_ENDINGS.flatMap(
          (ending) => byName.get(path.join(file.filename, "..", specifier + ending)) ?? []
        );
        links[isLater ? "later" : "now"].push(
          ...(specifier.startsWith("/") ? fileAt(specifier, files) : named)
        );
      }
      for (const [, awaited, isLater, id] of byId.size > 0 ? file.code.matchAll(LOADS_CHUNK) : [])
        links[isLater ? "later" : "now"].push(
          ...idsIn(awaited ?? id).flatMap((one) => byId.get(one) ?? [])
        );
      return [file, links];
    })
  );
}

const fileAt = (url: string, files: ReadFile[]): ReadFile[] =>
  files
    .filter(({ filename }) => path.basename(filename) === path.basename(url.replace(/[?#].*/, "")))
    .slice(0, 1);

/** A page's scripts in the order in which they run: those for every engine, and those for one without modules. */
function scriptsOf(page: ReadFile, files: ReadFile[]): ReadFile[][] {
  const scripts = scriptElements(page.code, true).flatMap(({ attrs }) => {
    const {
      src = "",
      type,
      defer,
      async,
      nomodule
    } = Object.fromEntries(attrs.map(({ name, value }) => [name, value || name]));
    const turn = async ? 2 : defer || type === "module" ? 1 : 0;
    return fileAt(src, files).map((file) => ({ file, turn, nomodule }));
  });
  const ordered = scripts.toSorted((one, other) => one.turn - other.turn);
  return [
    ordered.filter(({ nomodule }) => !nomodule),
    ordered.filter(({ nomodule }) => nomodule)
  ].map((some) => some.map(({ file }) => file));
}
