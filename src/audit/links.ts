// Which files of a build load which others. Not every file is parsed, so this goes by short searches of
// the text.
import path from "node:path";
import { MODULE_ENDINGS } from "../config/settings.js";
import { withForwardSlashes, withoutQueryOrFragment } from "../util/paths.js";

export interface Linked {
  filename: string;
  /** Gets the file's text, which is not kept. */
  text(): string;
}

/** For each file, the files that it loads before it runs, and those that it may load later. */
export type Links<File> = Map<File, { now: File[]; later: File[] }>;

/** `from "./a.js"`, `import "./a.js"`, `require("./a.js")` and `importScripts("./a.js")` */
const STATIC_IMPORT = /\b(?:from|import|require\(|importScripts\()\s*["'`]([./][^"'`\n?#]*)/g;
/** `import("./a.js")` */
const DYNAMIC_IMPORT = /\bimport\(\s*["'`]([./][^"'`\n?#]*)/g;
/** A chunk of webpack's states its ids near its start: `chunks.push([[7, 8], { … }])`. */
const OWN_CHUNK_IDS = /^[^]{0,1000}?\.push\(\[\[([^\]]+)\]/;
/** Its entry waits for other chunks: `require.O(0, [7, 8], start)`. */
const AWAITED_CHUNK_IDS = /\.O\([\w ]+, ?\[([^\]]+)\]/g;
/** It loads one later: `require.e(7)`, in development with a comment before the id. */
const LOADED_CHUNK_ID = /\.e\((?:\/\*.*?\*\/ )?([\w"/.-]+)\)/g;

const ROOT_OR_SCHEME = /^(\/|\w+:)/;

const capturesOf = (text: string, search: RegExp): string[] =>
  Array.from(text.matchAll(search), ([, captured]) => captured);

const idsIn = (list = ""): string[] => list.match(/[^",\s]+/g) ?? [];

/** `scripts` are the files that are no pages, and the pages' inline scripts. */
export function linksIn<File extends Linked>(files: File[], scripts: File[]): Links<File> {
  const byName = new Map(files.map((file) => [file.filename, file]));
  const byChunkId = new Map<string, File>();
  const written = scripts.map((file) => {
    const text = file.text();
    for (const id of idsIn(OWN_CHUNK_IDS.exec(text)?.[1])) byChunkId.set(id, file);
    return {
      file,
      staticImports: capturesOf(text, STATIC_IMPORT),
      dynamicImports: capturesOf(text, DYNAMIC_IMPORT),
      awaitedIds: capturesOf(text, AWAITED_CHUNK_IDS).flatMap(idsIn),
      loadedIds: capturesOf(text, LOADED_CHUNK_ID).flatMap(idsIn)
    };
  });

  function filesNamed(specifier: string, importer: File): File[] {
    if (specifier.startsWith("/")) {
      const file = fileAt(specifier, importer, files);
      return file ? [file] : [];
    }
    return MODULE_ENDINGS.flatMap(
      (ending) => byName.get(path.join(importer.filename, "..", specifier + ending)) ?? []
    );
  }
  const filesFor = (importer: File, specifiers: string[], chunkIds: string[]): File[] => [
    ...specifiers.flatMap((specifier) => filesNamed(specifier, importer)),
    ...chunkIds.flatMap((id) => byChunkId.get(id) ?? [])
  ];
  return new Map(
    written.map(({ file, staticImports, dynamicImports, awaitedIds, loadedIds }) => [
      file,
      {
        now: filesFor(file, staticImports, awaitedIds),
        later: filesFor(file, dynamicImports, loadedIds)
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
  const written = withoutQueryOrFragment(url);
  const beside = path.join(from.filename, "..", written);
  const isRelative = !ROOT_OR_SCHEME.test(written);
  let found = isRelative ? files.find(({ filename }) => filename === beside) : undefined;
  const parts = written.split("/").filter(Boolean);
  for (let first = 0; !found && first < parts.length; first++) {
    const ending = `/${parts.slice(first).join("/")}`;
    const fitting = files.filter(({ filename }) => withForwardSlashes(filename).endsWith(ending));
    [found] = fitting.sort((one, other) => one.filename.length - other.filename.length);
  }
  return found;
}
