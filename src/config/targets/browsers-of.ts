import { compareVersions } from "../../catalogue/compare-versions.js";
import { messageOf, StringPonyfillsError } from "../../util/error.js";
import { unknownNameError } from "../../util/suggest.js";
import { esModules } from "./babel-data.generated.js";
import { type Browser, ENGINES, parseBrowser } from "./browser.js";
import { browserslist, type Query } from "./browserslist-config.js";

/** Babel's object form: `{ chrome: "80", node: "current", browsers: "ie 11" }`. */
export interface TargetsObject {
  browsers?: Query;
  esmodules?: boolean | "intersect";
  [engine: string]: Query | number | boolean | undefined;
}

export type Targets = Query | TargetsObject;

/** Where, and for which environment, `extends` and usage statistics are looked up. */
export interface QueryContext {
  path: string;
  env?: string;
  /** The file that the query came from, for errors. */
  origin?: string;
  /** A host may know engines that we do not, which then have no data. */
  takesAnyEngine?: boolean;
}

export function browsersOf(targets: Targets, context: QueryContext): Browser[] {
  const isQuery = typeof targets === "string" || Array.isArray(targets);
  const ids = isQuery
    ? runQuery(targets as Query, context)
    : resolveObject(targets as TargetsObject, context);
  if (ids.length === 0) {
    throw new StringPonyfillsError(
      `The targets ${describe(targets, context)} match no browser. Widen the query.`
    );
  }
  return ids.map(parseBrowser);
}

function runQuery(query: Query, context: QueryContext): string[] {
  try {
    return browserslist()(query, { path: context.path, env: context.env, mobileToDesktop: true });
  } catch (error) {
    throw new StringPonyfillsError(
      `Invalid browserslist query ${describe(query, context)}: ${messageOf(error)}\n` +
        'Write a query such as "safari >= 12, ie 11".'
    );
  }
}

function resolveObject(targets: TargetsObject, context: QueryContext): string[] {
  const { browsers, esmodules, ...versions } = targets;
  const named = Object.entries(versions).filter(([, version]) => version !== undefined);
  let queried = browsers?.length ? runQuery(browsers, context) : [];
  if (esmodules) queried = withModules(esmodules === "intersect" ? queried : []);
  // As in Babel, a named engine replaces what the query gave for it.
  const replaced = new Set(named.map(([name]) => ENGINES[name]));
  return [
    ...queried.filter((id) => {
      const engine = ENGINES[id.split(" ")[0]];
      return !engine || !replaced.has(engine);
    }),
    ...named.map(([name, version]) => browserIdOf(name, version, context.takesAnyEngine))
  ];
}

/** The browsers, each raised to its first version that loads ES modules; with none, all of those. */
function withModules(ids: string[]): string[] {
  const firsts = Object.entries(esModules).filter(([name]) => ENGINES[name]);
  if (ids.length === 0)
    return firsts.filter(([name]) => name !== "node").map(([name, first]) => `${name} ${first}`);
  return ids.flatMap((id) => {
    const { family, engine } = parseBrowser(id);
    const first = firsts.find(([name]) => ENGINES[name] === engine?.name)?.[1];
    if (!engine || !first) return [];
    return compareVersions(engine.version, first) < 0 ? `${family} ${first}` : id;
  });
}

function browserIdOf(name: string, value: unknown, takesAny = false): string {
  const known = [...Object.keys(ENGINES), "electron", "browsers", "esmodules"];
  if (!takesAny && !known.includes(name)) throw unknownNameError("target", name, known);
  const isCurrentNode = name === "node" && (value === "current" || value === true);
  const version = isCurrentNode ? process.versions.node : String(value).replace(/^v|(\.0)+$/g, "");
  if (!/^(\d+(\.\d+){0,2}|tp)$/i.test(version)) {
    throw new StringPonyfillsError(
      `Invalid version ${JSON.stringify(value)} for the target "${name}". Write one such as "12.1".`
    );
  }
  return name === "electron" ? engineOf(`${name} ${version}`) : `${name} ${version}`;
}

/** The Chrome that "electron 14.0" is built on. */
export function engineOf(electron: string): string {
  const release = electron.split(" ")[1].split(".").slice(0, 2).join(".");
  return (
    browserslist()(`electron >= ${release}`).at(-1) ?? browserslist()("last 1 chrome version")[0]
  );
}

export function describeTargets(targets: Targets): string {
  if (typeof targets === "string") return targets;
  if (Array.isArray(targets)) return targets.join(", ");
  const given = Object.entries(targets).filter(([, value]) => value !== undefined);
  return given
    .map(([name, value]) => (name === "browsers" ? value : `${name} ${value}`))
    .join(", ");
}

function describe(targets: Targets, { origin }: QueryContext): string {
  const text = JSON.stringify(Array.isArray(targets) ? targets.join(", ") : targets);
  return origin ? `${text} in ${origin}` : text;
}
