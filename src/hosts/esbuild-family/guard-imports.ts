// Where an import of a guard will load, and what it resolves to.
import type { PluginBuild } from "esbuild";
import { sharesState } from "../../catalogue/guard-names.js";
import type { Loads } from "../../config/module-facts.js";
import { GUARD_PREFIX, guardFile } from "../../plan/prelude/specifiers.js";
import { packageRoot } from "../../util/package-root.js";
import { isFile } from "../../util/paths.js";
import { isBun, optionsOf } from "./build-options.js";

const DEFAULT_FORMATS = { browser: "iife", neutral: "esm", node: "cjs" };

const bundles = (esbuild: PluginBuild): boolean =>
  isBun(esbuild) || Boolean(optionsOf(esbuild).bundle);

export function guardsAreExternal(esbuild: PluginBuild): boolean {
  const { packages, external = [] } = optionsOf(esbuild);
  return !bundles(esbuild) || packages === "external" || external.some(coversGuards);
}

/** For an item of `external`, which is a package, a folder in one, or has a star for any text. */
function coversGuards(item: string): boolean {
  const [beforeStar, afterStar] = item.split("*");
  const start = afterStar === undefined ? `${item}/` : beforeStar;
  return !afterStar && `${GUARD_PREFIX}at`.startsWith(start);
}

export function loadsIn(esbuild: PluginBuild): Loads {
  if (!guardsAreExternal(esbuild)) return "if-module-commonjs-or-umd";
  const { format, platform = "browser" } = optionsOf(esbuild);
  if (!bundles(esbuild)) return format === "iife" ? "if-not-a-guard" : "if-it-loads-packages";
  const written = format ?? (isBun(esbuild) ? "esm" : DEFAULT_FORMATS[platform]);
  if (written === "iife") return "if-not-a-guard";
  return written === "esm" ? "if-module" : "if-module-or-commonjs";
}

/** From this package itself, which a dependency may be unable to find. */
export function resolveGuards(esbuild: PluginBuild): void {
  esbuild.onResolve(
    { filter: new RegExp(`^${GUARD_PREFIX}`) },
    ({ path: request, kind, resolveDir }) => {
      const slug = request.slice(GUARD_PREFIX.length);
      const isRequired = kind === "require-call" && !sharesState(slug);
      const file = guardFile(slug, isRequired ? "require" : "import");
      if (isBun(esbuild)) return isFile(file) ? { path: file } : undefined;
      // Through esbuild's own resolver, so that another plugin can still make it external.
      return resolveDir === packageRoot
        ? undefined
        : esbuild.resolve(request, { kind, resolveDir: packageRoot });
    }
  );
}
