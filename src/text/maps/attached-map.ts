import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isFile } from "../../paths.js";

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
    const data = decodeURIComponent(url.slice(comma + 1));
    const isBase64 = url.slice(0, comma).endsWith(";base64");
    return { json: isBase64 ? Buffer.from(data, "base64").toString() : data };
  }
  const resolved = new URL(url, pathToFileURL(filename));
  const file = resolved.protocol === "file:" ? fileURLToPath(resolved) : undefined;
  if (!file || !isFile(file)) return undefined;
  return { json: readFileSync(file, "utf8").replace(/^\ufeff/, ""), file };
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
