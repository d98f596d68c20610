// The rules for calls that make a regular expression, of a text that may come from any module:
//
//   new RegExp(source)  becomes  new (constructor(RegExp))(source)
import { isGlobal } from "../analysis/value.js";
import { REGEXP_CONSTRUCTOR } from "../catalogue/guard-names.js";
import { EVERY_CALL } from "../catalogue/regexps.js";
import {
  type Call,
  type Construction,
  dottedPath,
  isCall,
  isFunction,
  isMember,
  type Node,
  unwrap
} from "../syntax/node.js";
import { childPath, closest, type Path } from "../syntax/walk.js";
import { knownTextOf, UNKNOWN_PART } from "./known-text.js";
import { type Fallback, fallbackFor, inOlderSyntax } from "./regexp-fallback.js";
import { featuresInText, featuresOfFlags, featuresOfRegExp } from "./regexp-features.js";
import { isFeatureTest } from "./regexp-tests.js";
import {
  guardFor,
  lackingAmong,
  type RegExpContext,
  type RegExpVerdict
} from "./regexp-verdict.js";
import type { RegExpChange } from "./site.js";

export function judgeConstruction(
  call: Path<Construction>,
  context: RegExpContext
): RegExpVerdict | undefined {
  const { rules, file } = context;
  const [source, flags] = call.node.arguments;
  if (!source || !callsConstructor(call, context) || !mayBeRefused(call, context)) return undefined;
  if (isFeatureTest(call, file)) return undefined;

  const callee = childPath(call, "callee");
  const changes: RegExpChange[] = [{ kind: "guard", target: callee, slug: REGEXP_CONSTRUCTOR }];
  const fallback = fallbackOfArguments(call, context);
  if (fallback || (flags && rules.features.has("flag-s") && mayHaveS(flags, call, context)))
    changes.push({
      kind: "bring",
      needs: { properties: [], fallbacks: fallback ? [fallback] : [] }
    });
  if (isSurelyBuiltIn(call, context) && runsUncaughtOnLoad(call))
    changes.push({ kind: "droppable", target: call });
  return { path: call, guard: guardFor(EVERY_CALL, context), changes };
}

/** `new value.constructor(value.source)`, as lodash clones. An imitation's `constructor` is `RegExp`. */
export function judgeCopy(
  call: Path<Construction>,
  context: RegExpContext
): RegExpVerdict | undefined {
  const { type, arguments: given } = call.node;
  if (type !== "NewExpression" || given.length === 0 || !context.rules.guardsUnknownPatterns)
    return undefined;
  const target = childPath(call, "callee");
  const changes: RegExpChange[] = [{ kind: "guard", target, slug: REGEXP_CONSTRUCTOR }];
  return dottedPath(target.node) && { path: call, guard: guardFor(EVERY_CALL, context), changes };
}

/** For a call that an earlier rewrite may have made. */
export function judgeEarlierGuard(
  call: Path<Call>,
  context: RegExpContext
): RegExpVerdict | undefined {
  context.earlier.noteCall(call.node);
  const slug = context.earlier.guardWithin(call);
  if (!slug) return undefined;
  const target = { ...childPath(call, "arguments"), node: call.node.arguments[0], index: 0 };
  return {
    path: call,
    guard: guardFor(EVERY_CALL, context),
    changes: [{ kind: "guard", target, slug }]
  };
}

/** It runs as the module loads and nothing catches it, so a build that works has seen that it does not throw. */
const runsUncaughtOnLoad = (path: Path): boolean =>
  !closest(path, (node) => isFunction(node) || node.type === "TryStatement");

function isSurelyBuiltIn(call: Path<Construction>, { file }: RegExpContext): boolean {
  const { values } = file.resolve(call.node.callee, call);
  return values.every((value) => isGlobal(value, "RegExp") && !value.isGuess);
}

/** A guard hands any other value back, but around `library.RegExp` it would take a method's `this` away. */
function callsConstructor(call: Path<Construction>, context: RegExpContext): boolean {
  const { callee } = call.node;
  if (!dottedPath(callee)) return false;
  if (isCall(call.node) && isMember(unwrap(callee))) return isSurelyBuiltIn(call, context);
  return context.file.resolve(callee, call).values.some((value) => isGlobal(value, "RegExp"));
}

function mayBeRefused(call: Path<Construction>, context: RegExpContext): boolean {
  const [source, flags] = call.node.arguments.slice(0, 2).map((one) => textsOf(one, call, context));
  const features = [
    ...source.texts.flatMap(featuresInText),
    ...(flags?.texts.flatMap(featuresOfFlags) ?? [])
  ];
  const isKnown = source.areAll && (!flags || flags.areAll);
  return (
    lackingAmong(features, context).length > 0 || (!isKnown && context.rules.guardsUnknownPatterns)
  );
}

/** The texts that an argument may be, and whether it certainly is one of them. */
function textsOf(
  node: Node,
  at: Path,
  { file }: RegExpContext
): { texts: string[]; areAll: boolean } {
  const { values, isCertain } = file.resolve(node, at);
  const texts = values.flatMap(({ type, name }) => (type === "string" ? (name ?? []) : []));
  return { texts, areAll: isCertain && texts.length === values.length };
}

/** `"gs"`, `all ? "gs" : "g"`, `flags + "s"`, or a variable that holds a text with `s`. */
function mayHaveS(flags: Node, at: Path, context: RegExpContext): boolean {
  const node = unwrap(flags);
  const inAny = (parts: Node[]): boolean => parts.some((part) => mayHaveS(part, at, context));
  if (node.type === "ConditionalExpression") return inAny([node.consequent, node.alternate]);
  if (node.type === "BinaryExpression" || node.type === "LogicalExpression")
    return inAny([node.left, node.right]);
  if (node.type === "TemplateLiteral")
    return node.quasis.some(({ value }) => value.raw.includes("s")) || inAny(node.expressions);
  return textsOf(node, at, context).texts.some((text) => text.includes("s"));
}

/** A fallback is looked up by the text that the call is really given, so a wrong guess does no harm. */
function fallbackOfArguments(
  call: Path<Construction>,
  context: RegExpContext
): Fallback | undefined {
  const { scopeAt, resolver } = context.file;
  const [source, flags = ""] = call.node.arguments
    .slice(0, 2)
    .map((node) => knownTextOf(node, scopeAt(call), resolver));
  if ((source + flags).includes(UNKNOWN_PART)) return undefined;
  const written = { source, flags };
  const older = inOlderSyntax(written, lackingAmong(featuresOfRegExp(written), context));
  return older && fallbackFor(written, older);
}
