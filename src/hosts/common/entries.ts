import path from "node:path";

/** The keys under which webpack's and esbuild's entry objects name their files. */
const NAMES_FILE = new Set(["import", "in"]);
const LOADERS_OR_QUERY = /^.*!|\?.*/g;

/** The files in a host's `input` or `entry`: a path, a list, or an object of either. */
export function entryFiles(entry: unknown, root: string): string[] {
  if (typeof entry === "string") return [path.resolve(root, entry.replace(LOADERS_OR_QUERY, ""))];
  if (typeof entry !== "object" || entry === null) return [];
  const parts = Object.entries(entry);
  const named = parts.filter(([key]) => NAMES_FILE.has(key));
  return (named.length > 0 ? named : parts).flatMap(([, part]) => entryFiles(part, root));
}
