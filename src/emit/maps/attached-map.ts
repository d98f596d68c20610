import path from "node:path";
import { unescape } from "node:querystring";
import { isFile } from "../../util/paths.js";
import { readText } from "../../util/read-file.js";
import { moveMap, parseMap } from "./move-map.js";

const COMMENT = /(\/[/*][#@] ?sourceMappingURL=)([^\s'"`*]+)(\s*(?:\*\/)?\s*)$/y;

export interface AttachedMap {
  json: string;
  /** The map's own file; missing for a map inside the code. */
  file?: string;
}

function findComment(code: string): RegExpExecArray | null {
  const name = code.lastIndexOf("sourceMappingURL=");
  COMMENT.lastIndex = name < 0 ? code.length : Math.max(name - (code[name - 1] === " " ? 4 : 3), 0);
  return COMMENT.exec(code);
}

/** The map that a file's closing `sourceMappingURL` comment names, if it is on this machine. */
export function readAttachedMap(code: string, filename: string): AttachedMap | undefined {
  const url = findComment(code)?.[2];
  if (url === undefined) return undefined;
  if (url.startsWith("data:")) {
    const comma = url.indexOf(",");
    const data = unescape(url.slice(comma + 1));
    const isBase64 = url.slice(0, comma).endsWith(";base64");
    return { json: isBase64 ? Buffer.from(data, "base64").toString() : data };
  }
  if (/^(\/\/|https?:)/.test(url)) return undefined;
  const written = unescape(url.replace(/^file:\/\/(\/(?=[a-z]:))?|[?#].*/gi, ""));
  const file = [written, url].map((name) => path.resolve(filename, "..", name)).find(isFile);
  return file ? { json: readText(file), file } : undefined;
}

/**
 * The attached map, with its sources named from the file's own folder. Undefined if it cannot be
 * read, which is no reason to fail a build.
 */
export function usableAttachedMap(code: string, filename: string): object | undefined {
  try {
    const attached = readAttachedMap(code, filename);
    const folders = [attached?.file ?? filename, filename].map((file) => path.dirname(file));
    return attached && moveMap(parseMap(attached.json), folders[0], folders[1]);
  } catch {
    return undefined;
  }
}

/** The code with its closing `sourceMappingURL` comment set to `url`. */
export function attachMapUrl(code: string, url: string): string {
  const comment = findComment(code);
  if (comment) return code.slice(0, comment.index) + comment[1] + url + comment[3];
  const newline = code.includes("\r\n") ? "\r\n" : "\n";
  return `${code}${code.endsWith("\n") ? "" : newline}//# sourceMappingURL=${url}${newline}`;
}

export function toDataUrl(map: object): string {
  return `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
}
