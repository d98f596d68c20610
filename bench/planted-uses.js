// A Vite plugin that plants uses which must fail on Safari 15, at seeded places in an app's dependencies.
import { createHash } from "node:crypto";
import { parseSync } from "oxc-parser";
import { seeded } from "../test/support/random-patterns.js";

/** By the name that `check` gives it: what a package would spell to test for it, and its use on a value. */
export const PLANTS = {
  at: [/\bat\b/, (value, mark) => `${value}.at(${mark})`],
  isWellFormed: [/WellFormed/, (value, mark) => `${value}.isWellFormed(${mark})`],
  findLast: [/findLast/, (value, mark) => `${value}.findLast(${mark})`],
  toSorted: [/toSorted/, (value, mark) => `${value}.toSorted(${mark})`],
  hasOwn: [/hasOwn\b/, (value, mark) => `Object.hasOwn(${mark}, ${value})`],
  groupBy: [/groupBy/, (value, mark) => `Object.groupBy(${mark}, ${value})`],
  withResolvers: [/withResolvers/, (_, mark) => `Promise.withResolvers(${mark})`],
  structuredClone: [/structuredClone/, (value, mark) => `structuredClone(${mark}, ${value})`],
  timeout: [/AbortSignal/, (_, mark) => `AbortSignal.timeout(${mark})`],
  lookbehind: [/\(\?<[=!]/, (value, mark) => `/(?<=a)b/.test(${mark} + ${value})`]
};

/** A name that no minifier changes, and that stands right after the feature's. */
export const MARK = /\bplanted_([a-zA-Z]+)_\w+/g;

/** `density` is the characters of source for each use. */
export function plantUses(density) {
  return {
    name: "plant-uses",
    enforce: "pre",
    transform(code, id) {
      const [, name] = /node_modules\/(.*\.[cm]?js)$/.exec(id) ?? [];
      if (!name) return undefined;
      const seed = createHash("sha256").update(name).digest().readUInt32BE();
      const random = seeded(seed);
      const count = Math.floor((code.length + random(density)) / density);
      const places = count > 0 ? placesIn(parseSync(id, code).program) : [];
      // A module that spells a feature may test for it.
      const features = Object.keys(PLANTS).filter((feature) => !PLANTS[feature][0].test(code));
      if (places.length === 0 || features.length === 0) return undefined;
      const chosen = Array.from({ length: count }, () => places[random(places.length)]);
      return chosen
        .sort((one, other) => other.offset - one.offset)
        .reduce((text, { offset, parameter }, index) => {
          const feature = features[random(features.length)];
          const value = [parameter, `${parameter}.items`, `${parameter}.read()`][random(3)];
          const use = PLANTS[feature][1](value, `planted_${feature}_${seed}_${index}`);
          return `${text.slice(0, offset)};keep(${use});${text.slice(offset)}`;
        }, code);
    }
  };
}

/** The start of each statement in a function with a parameter, unless a `catch` would take its failure. */
function placesIn(node, parameter, places = []) {
  if (!node || typeof node !== "object" || (node.type === "TryStatement" && node.handler))
    return places;
  const own = node.params ? node.params.find(({ type }) => type === "Identifier")?.name : parameter;
  if (node.type === "BlockStatement" && own)
    for (const { start, directive } of node.body)
      if (!directive) places.push({ offset: start, parameter: own });
  for (const child of Object.values(node)) placesIn(child, own, places);
  return places;
}
