// A browser refuses a script that no longer has the hash which a content security policy, or an `integrity`
// attribute, states. That can be kept in any file, so all of the project's files are searched.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import type * as Glob from "tinyglobby";
import { loadLate } from "../util/load-late.js";
import { once } from "../util/once.js";
import { nearestManifest } from "../util/package-json.js";
import { isInside, foldersUpFrom } from "../util/paths.js";
import { isBinary, firstBytesOf, readText } from "../util/read-file.js";

const glob = loadLate<typeof Glob>("tinyglobby");

/** Gives the file in which the hash of an inline script's text, or of a file's bytes, stands. */
export type PinFinder = (script: string | Buffer) => string | undefined;

export interface PinPlaces {
  root: string;
  /** A folder that this build has written, which may be outside the project. */
  output?: string;
  /** A folder that this build is about to replace. */
  staleOutput?: string;
  /** A part of the host's config, which may have worked a hash out. Such a pin is put down to `root`. */
  configured?: unknown;
}

/** The length of the shortest hash in base64. A longer one is known by its end. */
const HASH_LENGTH = 43;
const HASH_OR_LONGER = new RegExp(String.raw`[\w+/-]{${HASH_LENGTH},}`, "g");

const UTF16_MARK = /^(fffe|feff)/;

/** The files are read when the first script is asked about, and only once. */
export function pinFinder({ root, output, staleOutput, configured }: PinPlaces): PinFinder {
  const pins = once(() => {
    const files = new Set([projectAround(root), output ?? []].flat().flatMap(ownFilesIn));
    const current = [...files].filter((file) => !staleOutput || !isInside(staleOutput, file));
    return new Map([
      ...hashesIn(JSON.stringify(configured) ?? "").map((hash) => [hash, root] as const),
      ...current.flatMap((file) => hashesInFile(file).map((hash) => [hash, file] as const))
    ]);
  });
  return (script) =>
    hashesOf(script)
      .map((hash) => pins().get(hash))
      .find(Boolean);
}

export const isPinnedIn = (text: string, script: string): boolean =>
  hashesOf(script).some((hash) => unescaped(text).includes(hash));

/** The whole repository, as a server's config is often kept beside the app's folder. */
function projectAround(root: string): string {
  const isRepository = (folder: string): boolean =>
    folder !== homedir() && existsSync(path.join(folder, ".git"));
  const manifest = nearestManifest(root);
  return [...foldersUpFrom(root)].find(isRepository) ?? (manifest ? path.dirname(manifest) : root);
}

const ownFilesIn = (folder: string): string[] =>
  glob().globSync("**", {
    cwd: folder,
    absolute: true,
    dot: true,
    followSymbolicLinks: false,
    ignore: ["**/node_modules", "**/.git"]
  });

function hashesInFile(file: string): string[] {
  try {
    const isText = !isBinary(file) || UTF16_MARK.test(firstBytesOf(file).toString("hex"));
    return isText ? hashesIn(readText(file)) : [];
  } catch {
    // No server reads a policy from a file that cannot be read as text.
    return [];
  }
}

/** How HTML and JSON may spell the two signs of base64. Go's templates escape every plus. */
const ESCAPED_PLUS = /&#0*43;|&#x0*2b;|&plus;|\\u002b/gi;
const ESCAPED_SLASH = /&#0*47;|&#x0*2f;|&sol;|\\u002f|\\\//gi;

const unescaped = (text: string): string =>
  text.replace(ESCAPED_PLUS, "+").replace(ESCAPED_SLASH, "/");

const hashesIn = (text: string): string[] =>
  (unescaped(text).match(HASH_OR_LONGER) ?? []).map((run) => run.slice(-HASH_LENGTH));

/** A browser hashes an inline script as its HTML parser has read it, which leaves no carriage return. */
function hashesOf(script: string | Buffer): string[] {
  const text = typeof script === "string" ? script.replace(/\r\n?/g, "\n") : script;
  return ["sha256", "sha384", "sha512"]
    .map((algorithm) => createHash(algorithm).update(text).digest())
    .flatMap((digest) => [
      digest.toString("base64").replace(/=+$/, ""),
      digest.toString("base64url")
    ])
    .map((hash) => hash.slice(-HASH_LENGTH));
}
