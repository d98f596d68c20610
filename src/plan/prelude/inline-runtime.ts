import { guardNameOf } from "../../catalogue/guard-names.js";
import { hashOf } from "../../util/hash.js";
import { loadLate } from "../../util/load-late.js";
import { once } from "../../util/once.js";
import { readPackageJson } from "../../util/package-root.js";
import { quote } from "../../util/quote.js";
import { typeOfHelper } from "./helper-types.js";
import { guardFile } from "./specifiers.js";

/** The modules of polyfills/, minified into one scope by scripts/build/inline-runtime.js. */
interface Runtime {
  /** In the order in which they run. */
  modules: { code: string; globals: string[] }[];
  guards: Record<string, { variable: string; modules: number[] }>;
}

export const FIND_GLOBAL_OBJECT =
  '(typeof globalThis=="object"?globalThis:typeof self=="object"?self:typeof window=="object"?window:global)';

const runtime = once(() => readPackageJson<Runtime>("dist/inline-runtime.json"));

/**
 * A function body that returns the guards with these slugs, each under its `guardNameOf`.
 * `isShadowed` tells which built-ins' names the surrounding file has taken for itself.
 */
export function inlineRuntime(
  slugs: readonly string[],
  isShadowed?: (name: string) => boolean
): string {
  const { modules, guards } = runtime();
  const needed = new Set(slugs.flatMap((slug) => guards[slug]?.modules ?? []));
  const valueOf = (slug: string): string => guards[slug]?.variable ?? propertyData(slug);
  const chosen = modules.filter((_, index) => needed.has(index));
  const shadowed = [...new Set(chosen.flatMap(({ globals }) => globals))].filter((name) =>
    isShadowed?.(name)
  );
  return [
    ...shadowed.map((name) => `var ${name}=${FIND_GLOBAL_OBJECT}.${name};`),
    ...chosen.map(({ code }) => code),
    `return{${slugs.map((slug) => `${guardNameOf(slug)}:${valueOf(slug)}`).join()}}`
  ].join("");
}

/** The data of a Unicode property is too large to load with the rest. */
function propertyData(slug: string): string {
  const { packed } = loadLate<{ packed: string }>(guardFile(slug, "require"))();
  return `{packed:${quote(packed)}}`;
}

const HASH_LENGTH = 8;

/** Classic scripts share one scope, so helpers that differ need names that differ. */
export function inlineRuntimeName(body: string): string {
  return `_stringPonyfills_${hashOf(body, HASH_LENGTH)}`;
}

/**
 * A function declaration is hoisted, so it works before the file's own body has run: in an import
 * cycle, or in code that a test runner moves to the top. In TypeScript it is given a type, so that a
 * receiver keeps its own.
 */
export function declareInlineRuntime(name: string, body: string, typedSlugs?: string[]): string {
  const members = typedSlugs?.map((slug) => `${guardNameOf(slug)}:${typeOfHelper(slug)}`);
  const type = members ? `:{${members.join()}}` : "";
  // These directives keep Babel and SWC from calling helpers of their own, which stand outside it.
  const made = `function(){"@swc/helpers - instanceof";${body}}()`;
  return `function ${name}()${type}{"@babel/helpers - typeof";return ${name}["guards"]||(${name}["guards"]=${made})}`;
}
