import {
  BOUND_METHOD,
  DESTRUCTURED,
  EXTENSION,
  fromSlug,
  guardNameOf,
  IDENTITY,
  REGEXP_LITERAL,
  REGEXP_TEXT,
  REHEARSED,
  UNLESS_NULLISH
} from "../../catalogue/guard-names.js";
import type { ModuleFacts } from "../../config/module-facts.js";
import type { Extension, Settings } from "../../config/settings.js";
import type { Needs } from "../../rules/site.js";
import type { Plan } from "../plan-rewrites.js";
import type { Bring, GuardCall, Rewrite } from "../rewrite.js";
import { chooseLoading, formatOf, type ModuleFormat } from "./choose-loading.js";
import { typeOfHelper } from "./helper-types.js";
import { declareInlineRuntime, inlineRuntime, inlineRuntimeName } from "./inline-runtime.js";
import { extensionSpecifier, guardSpecifier, type Importer } from "./specifiers.js";

/** Code reaches a helper as `local`, or, inline, as `local().member`. */
export interface HelperReference {
  local: string;
  member?: string;
}

export interface Import {
  local: string;
  specifier: string;
  /** For `require`: take the module itself, not its `default`. */
  whole: boolean;
  /** For `require` in TypeScript, whose `any` would take a receiver's type away. */
  type?: string;
}

/** What goes at the top of a rewritten file, and the names by which its sites reach it. */
export interface Prelude {
  format: ModuleFormat;
  imports: Import[];
  /** The declaration of the inline helpers, on one line. */
  inline?: string;
  /** The one variable that lowered chains share; each reads it before other code can run. */
  temporary?: string;
  brings: Bring[];
  /** In a rehearsal, the last argument of a call that brings the helper: the features that it must refuse. */
  refused?: string;
  /** By slug. */
  helpers: Map<string, HelperReference>;
  /** The local name of each extension's function. */
  extensions: Map<string, string>;
}

export function planPrelude(
  plan: Plan,
  settings: Settings,
  importer: Importer & ModuleFacts,
  isTaken: (name: string) => boolean
): Prelude {
  const guards = plan.rewrites.flatMap(guardsOf);
  const extensions = new Set(guards.flatMap(({ name, slug }) => (slug === EXTENSION ? name : [])));
  const { brings } = plan;
  const ofBrings = brings.flatMap(({ needs }) => [REGEXP_TEXT, ...dataOf(needs)]);
  const slugs = [...new Set([...plan.rewrites.flatMap(helpersOf), ...ofBrings])].sort();
  const format = formatOf(importer, plan.hints());

  // Jest lets a hoisted factory use only those outer variables whose names start with "mock".
  const prefix = plan.hoistedBy.has("jest") ? "mock" : "";
  const given = new Set<string>();
  const newName = (base: string): string => {
    let name = prefix + base;
    for (let count = 2; given.has(name) || isTaken(name); count++) name = prefix + base + count;
    given.add(name);
    return name;
  };

  const prelude: Prelude = {
    format,
    imports: [],
    brings,
    helpers: new Map(),
    extensions: new Map()
  };
  const { rehearsal } = settings.rules;
  const moduleOf = (slug: string): string => (rehearsal?.slugs.has(slug) ? slug + REHEARSED : slug);
  prelude.refused = rehearsal?.features.join(" ");
  const isTyped = importer.lang?.startsWith("ts") && !importer.mayBeCompiled;
  if (slugs.length > 0 && chooseLoading(importer, settings.helpers, plan) === "inline") {
    const modules = slugs.map(moduleOf);
    const body = inlineRuntime(modules, plan.declares);
    const local = newName(inlineRuntimeName(body));
    prelude.inline = declareInlineRuntime(local, body, isTyped ? modules : undefined);
    for (const slug of slugs)
      prelude.helpers.set(slug, { local, member: guardNameOf(moduleOf(slug)) });
  } else {
    for (const slug of slugs) {
      const local = newName(localNameOf(moduleOf(slug)));
      prelude.helpers.set(slug, { local });
      const specifier = guardSpecifier(moduleOf(slug), format, importer, settings);
      const type = isTyped ? typeOfHelper(slug) : undefined;
      prelude.imports.push({ local, specifier, whole: false, type });
    }
  }
  for (const name of extensions) {
    const local = newName(`_${name.replace(/[^\w$]/g, "_")}`);
    prelude.extensions.set(name, local);
    const specifier = extensionSpecifier(
      settings.extensions.get(name) as Extension,
      format,
      importer,
      settings
    );
    prelude.imports.push({ local, specifier, whole: true });
  }
  if (plan.rewrites.some(({ kind }) => kind === "chain")) {
    // A classic script's variables are globals, which another script must not have too.
    const mayBeGlobal = prelude.inline !== undefined && plan.hints().syntax !== "module";
    prelude.temporary = newName(mayBeGlobal ? "_stringPonyfills_chain" : "_chain");
  }
  return prelude;
}

export const localNameOf = (slug: string): string => `_${fromSlug(slug)}`;

function guardsOf(rewrite: Rewrite): GuardCall[] {
  if (rewrite.kind === "chain") return rewrite.links.flatMap(({ guards }) => guards);
  return rewrite.kind === "wrap" ? rewrite.guards : [];
}

const dataOf = ({ properties }: Needs): string[] => properties.map(({ slug }) => slug);

function helpersOf(rewrite: Rewrite): string[] {
  if (rewrite.kind === "rename") return [rewrite.slug];
  if (rewrite.kind === "literal") return [REGEXP_LITERAL, ...dataOf(rewrite.needs)];
  const slugs = guardsOf(rewrite).map(({ slug }) => slug);
  if (rewrite.kind === "wrap") return rewrite.asView ? [...slugs, DESTRUCTURED] : slugs;
  if (rewrite.kind !== "chain") return slugs;
  if (rewrite.links.some(({ bound }) => bound)) slugs.push(BOUND_METHOD);
  if (rewrite.links.some(({ captures }) => captures)) slugs.push(IDENTITY);
  if (rewrite.asCalls && rewrite.links.some(({ lowered }) => lowered)) slugs.push(UNLESS_NULLISH);
  return slugs;
}
