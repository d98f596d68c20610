import path from "node:path";

const NAMES_FILE = new Set(["import", "in"]);

/** The files in a host's `input` or `entry`: a path, a list, or an object of either. */
export function entryFiles(entry: unknown, root: string): string[] {
  if (typeof entry === "string") return [path.resolve(root, entry.replace(/^.*!|\?.*/g, ""))];
  if (typeof entry !== "object" || entry === null) return [];
  const parts = Object.entries(entry);
  const named = parts.filter(([key]) => NAMES_FILE.has(key));
  return (named.length > 0 ? named : parts).flatMap(([, part]) => entryFiles(part, root));
}
