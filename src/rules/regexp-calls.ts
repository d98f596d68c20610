// The rules for calls that make a regular expression, of a text that may come from any module:
//
//   new RegExp(source)  becomes  new (constructor(RegExp))(source)
//   text.match(source)  becomes  text.match(argument(source))
import { isGlobal } from "../analysis/value.js";
import { REGEXP_CONSTRUCTOR } from "../catalogue/guard-names.js";
import { MARKS } from "../catalogue/marks.js";
import { ARGUMENT_GUARDS, EVERY_CALL } from "../catalogue/regexps.js";
import {
  type Construction,
  dottedPath,
  isCall,
  isMember,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
import { childPath, type Path } from "../syntax/walk.js";
import { knownTextOf, UNKNOWN_PART } from "./known-text.js";
import { type Fallback, fallbackFor, inOlderSyntax } from "./regexp-fallback.js";
import { featuresInText, featuresOfFlags, featuresOfRegExp } from "./regexp-features.js";
import { runsUncaughtOnLoad } from "./regexp-places.js";
import { isFeatureTest } from "./regexp-tests.js";
import {
  lackingAmong,
  type RegExpContext,
  type RegExpVerdict,
  verdictOf
} from "./regexp-verdict.js";
import type { RegExpChange } from "./site.js";

const argumentOf = (call: Path<Construction>, index: number): Path => ({
  ...childPath(call, "arguments"),
  node: call.node.arguments[index],
  index
});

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
  if (rules.included)
    changes.push({ kind: "bring", target: callee, needs: { properties: rules.included } });
  const fallback = fallbackOfArguments(call, context);
  if (fallback || (flags && rules.features.has("flag-s") && mayHaveS(flags, call, context))) {
    const target = argumentOf(call, flags ? 1 : 0);
    changes.push({ kind: "bring", target, needs: { properties: [], fallback } });
  }
  if (isSurelyBuiltIn(call, context) && runsUncaughtOnLoad(call))
    changes.push({ kind: "droppable", target: call });
  return verdictOf(call, EVERY_CALL, changes, context);
}

/** For a call of `match`, `matchAll` or `search`. Their text has no flags, and so no `\p`. */
export function judgeArgument(
  call: Path<Construction>,
  context: RegExpContext
): RegExpVerdict | undefined {
  const { callee, arguments: given } = call.node;
  const isServed = lackingAmong(["lookbehind", "named-groups"], context).length > 0;
  if (!isServed || given.length !== 1 || !mayBeNewerText(given[0], call, context)) return undefined;
  const target = argumentOf(call, 0);
  const slug = ARGUMENT_GUARDS.get(nameOf(callee) ?? "") as string;
  const changes: RegExpChange[] = [{ kind: "guard", target, slug }];
  if (context.rules.included) changes.push({ kind: "bring", target, needs: { properties: [] } });
  return verdictOf(target, EVERY_CALL, changes, context);
}

function mayBeNewerText(node: Node, at: Path, { file }: RegExpContext): boolean {
  const isGuarded = isCall(node) && nameOf(node.callee) === MARKS.argument;
  if (isGuarded || node.type === "NewExpression" || node.type === "SpreadElement") return false;
  return file
    .resolve(node, at)
    .values.some(({ type, name }) =>
      type === "string"
        ? name === undefined || name.includes("(?<")
        : type === "unknown" || type === "global"
    );
}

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
