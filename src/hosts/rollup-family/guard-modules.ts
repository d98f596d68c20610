// Guards are virtual modules. Any dependency can reach those, whatever installed it, and they do
// not move the root that `preserveModules` lays its files out from.
import { readFileSync } from "node:fs";
import path from "node:path";
import { sharesState } from "../../catalogue/guard-names.js";
import type { Loads } from "../../config/module-facts.js";
import { GUARD_PREFIX, guardFile } from "../../plan/prelude/specifiers.js";
import { nearestManifest, readManifest } from "../../util/package-json.js";
import { packageRoot } from "../../util/package-root.js";
import { isFile } from "../../util/paths.js";
import type { BuildFinder, Context, RollupBuild } from "./host.js";

interface ResolveOptions {
  kind?: string;
  ssr?: boolean;
  custom?: { "node-resolve"?: { isRequire?: boolean }; stringPonyfills?: true };
}

const INNER = "string-ponyfills:";
const VIRTUAL = "\0string-ponyfills/";
/** The host is asked about this guard, which hardly any build imports. */
const PROBE = `${GUARD_PREFIX}substr`;
const REQUIRED = ".required.js";
/** The specifier of an import, as this package's own build writes one. */
const RELATIVE_IMPORT = /(?<=^import .*')\.[^']+/gm;
const POLYFILLS = path.join(packageRoot, "dist/esm/polyfills");

export function isDependencyOf(root: string): boolean {
  const manifest = nearestManifest(root);
  return (
    manifest !== undefined && "string-ponyfills" in (readManifest(manifest).dependencies ?? {})
  );
}

/** Undefined if guards load as any other module does. */
export async function limitOnLoading(
  state: RollupBuild,
  context: Context,
  importer: string
): Promise<Loads | undefined> {
  const { outputs = [] } = state;
  if (!(await areExternal(state, context, importer))) {
    return outputs.some(({ preserveModules }) => preserveModules) ? "if-not-a-guard" : undefined;
  }
  // A page has no global for each guard, and an ES module has no `require`.
  const isForPage = outputs.some(({ format }) => format === "iife" || format === "umd");
  return isForPage ? "if-not-a-guard" : "if-module";
}

function areExternal(state: RollupBuild, context: Context, importer?: string): Promise<boolean> {
  state.guardsAreExternal ??= askHost(state, context, importer);
  return state.guardsAreExternal;
}

async function askHost(state: RollupBuild, context: Context, importer?: string): Promise<boolean> {
  const { outputs, build } = state;
  if (!outputs) return false;
  if (outputs.some((output) => output.preserveModules) && isDependencyOf(build.root)) return true;
  // The commonjs plugin loads whatever it resolves, unless that is required.
  const options = { skipSelf: true, custom: { "node-resolve": { isRequire: true } } };
  const isExternal = async (name: string): Promise<boolean> =>
    Boolean((await context.resolve(name, importer, options).catch(() => null))?.external);
  state.isAskingHost = true;
  const answer = (await isExternal(PROBE)) || (await isExternal("string-ponyfills"));
  state.isAskingHost = false;
  return answer;
}

export function guardHooks(buildOf: BuildFinder): object {
  async function resolve(
    this: Context,
    id: string,
    importer: string | undefined,
    { kind, custom, ssr }: ResolveOptions = {}
  ): Promise<object | null> {
    const asModule = (name: string): object => ({ id: VIRTUAL + name, moduleSideEffects: false });
    if (id.startsWith(INNER)) return asModule(id.slice(INNER.length));
    const slug = id.slice(GUARD_PREFIX.length);
    const isGuard = id.startsWith(GUARD_PREFIX) && isFile(guardFile(slug, "import"));
    // Another plugin may pass the question on without its options. To wait for the answer would hang.
    if (!isGuard || (id === PROBE && buildOf(this, ssr).isAskingHost)) return null;
    if (await areExternal(buildOf(this, ssr), this, importer)) return { id, external: true };
    if (kind === "require-call" && !sharesState(slug)) return { id: guardFile(slug, "require") };
    return asModule(`guards/${slug}${custom?.["node-resolve"]?.isRequire ? REQUIRED : ".js"}`);
  }

  function load(id: string): string | null {
    const name = id.slice(VIRTUAL.length);
    if (!id.startsWith(VIRTUAL) || name.includes("?")) return null;
    if (name.endsWith(REQUIRED)) {
      // The commonjs plugin can be set to give `require` the default export itself.
      const guard = JSON.stringify(INNER + name.replace(REQUIRED, ".js"));
      return `import guard from ${guard};\nguard["default"] = guard;\nexport default guard;\n`;
    }
    return readFileSync(path.join(POLYFILLS, name), "utf8").replace(
      RELATIVE_IMPORT,
      (relative) => INNER + path.posix.join(name, "..", relative)
    );
  }

  return {
    resolveId: {
      order: "pre",
      filter: { id: /^string-ponyfills(\/guards\/|:)/ },
      handler: resolve
    },
    load: { filter: { id: new RegExp(`^${VIRTUAL}`) }, handler: load }
  };
}

export const isGuardModule = (id: string): boolean => id.startsWith(VIRTUAL);
