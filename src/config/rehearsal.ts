// What the option `rehearse` runs without the engine's own. What only `include` asks for stays native.
import { compareVersions } from "../catalogue/compare-versions.js";
import {
  REGEXP_LITERAL,
  REGEXP_TEXT,
  REGEXP_CONSTRUCTOR,
  REGEXP_RECEIVER,
  REGEXP_GLOBAL_RECEIVER,
  REGEXP_MATCH_ALL
} from "../catalogue/guard-names.js";
import { warnOnce } from "../util/warn-once.js";
import type { RegExpRules } from "./regexps.js";
import type { Browser } from "./targets/browser.js";

export interface Rehearsal {
  /** The guards whose twins are loaded. */
  slugs: Set<string>;
  /** The features of regular expressions that a target lacks. */
  features: string[];
}

const REGEXP_HELPERS = [
  ...[REGEXP_LITERAL, REGEXP_TEXT, REGEXP_CONSTRUCTOR],
  ...[REGEXP_RECEIVER, REGEXP_GLOBAL_RECEIVER, REGEXP_MATCH_ALL]
];

/** Without this, tests that run only the natives would pass for a rehearsal. */
export function warnIfNothingToRehearse(stated: readonly Browser[]): void {
  const isThisNode = ({ engine }: Browser): boolean =>
    engine?.name === "node" && compareVersions(engine.version, process.versions.node) >= 0;
  if (stated.every(isThisNode))
    warnOnce(
      'This rehearsal has no target but the Node that runs it. Give "targets" beside "rehearse", or state them in package.json.'
    );
}

export function rehearsalOf(
  guards: { slug: string; browsers: string[] }[],
  regExps: RegExpRules | undefined
): Rehearsal {
  const features = [...(regExps?.features ?? [])].flatMap(([name, browsers]) =>
    browsers.length > 0 ? name : []
  );
  const ofBuiltIns = guards.flatMap(({ slug, browsers }) => (browsers.length > 0 ? slug : []));
  return {
    slugs: new Set([...ofBuiltIns, ...(features.length > 0 ? REGEXP_HELPERS : [])]),
    features
  };
}
