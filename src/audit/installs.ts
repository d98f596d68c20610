import type { Analysis } from "../analysis/analyze-file.js";
import { definitionsAt } from "../analysis/installed-methods.js";
import { GLOBAL_OBJECT } from "../catalogue/built-ins.js";
import { coreJsKeyOfPath } from "../catalogue/core-js.js";
import { GLOBAL_OBJECTS } from "../catalogue/names.js";
import {
  identifierName,
  isCall,
  isFunction,
  isIdentifier,
  isMember,
  literalText,
  nameOf,
  type Node,
  type ObjectNode,
  propertyOf,
  unwrap
} from "../syntax/node.js";
import { returnsOf } from "../syntax/returns.js";
import type { Path } from "../syntax/walk.js";

/** `install({ target: "String", proto: true }, { includes: function () {} })` */
export function isCoreJsInstall(node: Node): boolean {
  const [first, second] = isCall(node) ? node.arguments : [];
  const has = (key: string): boolean => Boolean(propertyOf(first, key));
  return (
    second?.type === "ObjectExpression" &&
    (has("global") || (has("target") && (has("stat") || has("proto"))))
  );
}

/** An install, or a look at the flag `sham` that it puts on an imperfect polyfill. */
export const isTypicalOfCoreJs = (node: Node): boolean =>
  isCoreJsInstall(node) || (isMember(node) && nameOf(node) === "sham");

const COLLECTIONS = new Set(["Map", "Set", "WeakMap", "WeakSet"]);

/** core-js makes these with `collection("Set", function (init) {}, common)`. */
function collectionMadeBy(node: Node, file: Analysis): string | undefined {
  const [name, , common] = isCall(node) ? node.arguments : [];
  const text = common && literalText(name);
  return text && COLLECTIONS.has(text) && file.code.includes("core-js") ? text : undefined;
}

/** `var root = (function () { if (typeof self !== "undefined") return self; … })()` */
function isFoundGlobalObject(target: Node, at: Path, file: Analysis): boolean {
  return file.resolve(target, at).values.some(({ origin }) => {
    if (!origin || !("node" in origin) || origin.keys.length > 0 || !isCall(origin.node))
      return false;
    const finder = unwrap(origin.node.callee);
    const start = isFunction(finder) && origin.scope.pathTo(finder);
    const returned = start ? returnsOf(start, file.childKeys) : [];
    return returned.some(({ node }) => GLOBAL_OBJECTS.has(identifierName(node) ?? ""));
  });
}

/** The full names of the built-ins that one node installs, or the key of the core-js module that it loads. */
export function installedAt(
  path: Path,
  file: Analysis,
  isWanted: (name: string) => boolean
): string[] {
  const { node } = path;
  const [first, second] = isCall(node) ? node.arguments : [];
  const loaded =
    node.type === "ImportDeclaration"
      ? node.source
      : isCall(node) && isIdentifier(node.callee, "require") && first;
  if (loaded) return [coreJsKeyOfPath(literalText(loaded) ?? "") ?? []].flat();

  const collection = collectionMadeBy(node, file);
  if (collection) return [collection];

  if (isCoreJsInstall(node)) {
    const target = propertyOf(first, "target");
    const prefix = target
      ? `${literalText(target)}.${propertyOf(first, "proto") ? "prototype." : ""}`
      : "";
    const names = (second as ObjectNode).properties.map((one) => nameOf(one) ?? "");
    return names.filter(isWanted).map((name) => prefix + name);
  }

  if (node.type === "Identifier" && !isWanted(node.name)) return [];
  return definitionsAt(path, file.scopeAt).flatMap(({ target, name, isDeletion }) => {
    if (isDeletion || !isWanted(name)) return [];
    if (target && isFoundGlobalObject(target, path, file)) return [name];
    const holders = target
      ? file.resolve(target, path).values.filter(({ type }) => type === "global")
      : [{ name: GLOBAL_OBJECT }];
    return holders.map((holder) =>
      holder.name === GLOBAL_OBJECT ? name : `${holder.name}.${name}`
    );
  });
}
