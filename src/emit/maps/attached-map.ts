import path from "node:path";
import { unescape } from "node:querystring";
import { isFile, withoutQueryOrFragment } from "../../util/paths.js";
import { readText } from "../../util/read-file.js";
import { moveMap, parseMap } from "./move-map.js";

/** It captures the comment's start, its URL, and the rest of the file. */
const COMMENT = /(\/[/*][#@] ?sourceMappingURL=)([^\s'"`*]+)(\s*(?:\*\/)?\s*)$/y;

const REMOTE_URL = /^(\/\/|https?:)/;
/** On Windows, the slash before the drive goes too. */
const FILE_SCHEME = /^file:\/\/(\/(?=[a-z]:))?/i;

export interface AttachedMap {
  json: string;
  /** The map's own file; missing for a map inside the code. */
  file?: string;
}

function findComment(
  code: string
): { start: number; head: string; url: string; tail: string } | undefined {
  const name = code.lastIndexOf("sourceMappingURL=");
  if (name < 0) return undefined;
  const opener = code[name - 1] === " " ? "//# " : "//#";
  COMMENT.lastIndex = Math.max(name - opener.length, 0);
  const found = COMMENT.exec(code);
  if (!found) return undefined;
  const [, head, url, tail] = found;
  return { start: found.index, head, url, tail };
}

/** The map that a file's closing `sourceMappingURL` comment names, if it is on this machine. */
export function readAttachedMap(code: string, filename: string): AttachedMap | undefined {
  const url = findComment(code)?.url;
  if (url === undefined) return undefined;
  if (url.startsWith("data:")) {
    const comma = url.indexOf(",");
    const data = unescape(url.slice(comma + 1));
    const isBase64 = url.slice(0, comma).endsWith(";base64");
    return { json: isBase64 ? Buffer.from(data, "base64").toString() : data };
  }
  if (REMOTE_URL.test(url)) return undefined;
  const written = unescape(withoutQueryOrFragment(url.replace(FILE_SCHEME, "")));
  const file = [written, url].map((name) => path.resolve(filename, "..", name)).find(isFile);
  return file ? { json: readText(file), file } : undefined;
}

/** The map that is attached to a script, with its sources named from another folder. */
export function mapSeenFrom(folder: string, { json, file }: AttachedMap, script: string): object {
  return moveMap(parseMap(json), path.dirname(file ?? script), folder);
}

/**
 * The attached map, with its sources named from the file's own folder. Undefined if it cannot be
 * read, which is no reason to fail a build.
 */
export function usableAttachedMap(code: string, filename: string): object | undefined {
  try {
    const attached = readAttachedMap(code, filename);
    return attached && mapSeenFrom(path.dirname(filename), attached, filename);
  } catch {
    return undefined;
  }
}

/** The code with its closing `sourceMappingURL` comment set to `url`. */
export function attachMapUrl(code: string, url: string): string {
  const comment = findComment(code);
  if (comment) return code.slice(0, comment.start) + comment.head + url + comment.tail;
  const newline = code.includes("\r\n") ? "\r\n" : "\n";
  return `${code}${code.endsWith("\n") ? "" : newline}//# sourceMappingURL=${url}${newline}`;
}

export function toDataUrl(map: object): string {
  return `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
}
