import type { PluginBuild } from "esbuild";
import path from "node:path";
import { memoize } from "../../util/memoize.js";
import { readManifest } from "../../util/package-json.js";
import { isFile } from "../../util/paths.js";

const EMPTY = "string-ponyfills-empty";
const ENDINGS = /(\/index)?(\.[cm]?[jt]sx?)?$/;

/**
 * esbuild asks plugins to load even what a `browser` field turns off, and does not say so. Gives a
 * test for files that their own package turns off, and empties the packages that another does.
 */
export function followBrowserField(build: PluginBuild): (file: string) => boolean {
  const known = new Map();
  const turnedOffIn = memoize((start: string): { folder: string; names: string[] } => {
    const manifest = path.join(start, "package.json");
    const isPackage = isFile(manifest);
    if (!isPackage && path.dirname(start) !== start) return turnedOffIn(path.dirname(start));
    const entries = Object.entries((isPackage && readManifest(manifest).browser) || {});
    return { folder: start, names: entries.filter(([, to]) => to === false).map(([name]) => name) };
  }, known);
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
