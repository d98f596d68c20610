import type { PluginBuild } from "esbuild";
import path from "node:path";
import { readManifest } from "../../util/package-json.js";
import { isFile } from "../../util/paths.js";

const EMPTY = "string-ponyfills-empty";
const ENDINGS = /(\/index)?(\.[cm]?[jt]sx?)?$/;

/**
 * esbuild asks plugins to load even what a `browser` field turns off, and does not say so. Gives a
 * test for files that their own package turns off, and empties the packages that another does.
 */
export function followBrowserField(build: PluginBuild): (file: string) => boolean {
  const known = new Map<string, { folder: string; names: string[] }>();
  function turnedOffIn(start: string): { folder: string; names: string[] } {
    if (!known.has(start)) {
      const manifest = path.join(start, "package.json");
      const isPackage = isFile(manifest);
      const entries = Object.entries((isPackage && readManifest(manifest).browser) || {});
      const names = entries.filter(([, value]) => value === false).map(([name]) => name);
      const isLast = isPackage || path.dirname(start) === start;
      known.set(start, isLast ? { folder: start, names } : turnedOffIn(path.dirname(start)));
    }
    return known.get(start) as { folder: string; names: string[] };
  }
  const withoutEnding = (file: string): string => file.replaceAll("\\", "/").replace(ENDINGS, "");

  build.onStart(() => known.clear());
  build.onResolve({ filter: /^[^./]/, namespace: "file" }, ({ path: name, importer }) => {
    const isOff = importer && turnedOffIn(path.dirname(importer)).names.includes(name);
    return isOff &&
      !build.initialOptions?.external?.includes(name) &&
      !build.initialOptions?.alias?.[name]
      ? { path: name, namespace: EMPTY }
      : undefined;
  });
  build.onLoad({ filter: /./, namespace: EMPTY }, () => ({
    contents: "module.exports = {};",
    loader: "js"
  }));

  return (file) => {
    const { folder, names } = turnedOffIn(path.dirname(file));
    return names.some((name) => withoutEnding(path.resolve(folder, name)) === withoutEnding(file));
  };
}
