import type { Analysis } from "../analysis/analyze-file.js";
import { definitionsAt } from "../analysis/installed-methods.js";
import { directMakerOf } from "../analysis/value.js";
import { GLOBAL_OBJECT } from "../catalogue/built-ins.js";
import { coreJsKeyOfPath } from "../catalogue/core-js.js";
import { featureNamed } from "../catalogue/features.js";
import { GLOBAL_OBJECTS } from "../catalogue/names.js";
import {
  type Call,
  identifierName,
  isCall,
  isCapitalized,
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
  if (second?.type !== "ObjectExpression") return false;
  if (has("target")) return has("stat") || has("proto");
  return has("global") && second.properties.every((one) => isNameOfGlobal(nameOf(one) ?? ""));
}

const isNameOfGlobal = (name: string): boolean =>
  isCapitalized(name) || name in globalThis || featureNamed(name) !== undefined;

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
  return file.resolve(target, at).values.some((value) => {
    const maker = directMakerOf(value);
    if (!maker || !isCall(maker.node)) return false;
    const finder = unwrap(maker.node.callee);
    const start = isFunction(finder) && maker.scope.pathTo(finder);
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
  const specifier = specifierLoadedBy(node);
  if (specifier) {
    const key = coreJsKeyOfPath(literalText(specifier) ?? "");
    return key ? [key] : [];
  }
  const collection = collectionMadeBy(node, file);
  if (collection) return [collection];
  if (isCoreJsInstall(node)) return installedByCoreJs(node as Call, isWanted);
  if (node.type === "Identifier" && !isWanted(node.name)) return [];
  return installedByDefinition(path, file, isWanted);
}

function specifierLoadedBy(node: Node): Node | undefined {
  if (node.type === "ImportDeclaration") return node.source;
  return isCall(node) && isIdentifier(node.callee, "require") ? node.arguments[0] : undefined;
}

function installedByCoreJs(install: Call, isWanted: (name: string) => boolean): string[] {
  const [options, methods] = install.arguments;
  const target = propertyOf(options, "target");
  const onPrototype = propertyOf(options, "proto") ? "prototype." : "";
  const prefix = target ? `${literalText(target)}.${onPrototype}` : "";
  const names = (methods as ObjectNode).properties.map((one) => nameOf(one) ?? "");
  return names.filter(isWanted).map((name) => prefix + name);
}

function installedByDefinition(
  path: Path,
  file: Analysis,
  isWanted: (name: string) => boolean
): string[] {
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
