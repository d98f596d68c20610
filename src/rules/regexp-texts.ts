// The rules for the text of a pattern, which brings what the pattern needs:
//
//   /(?<=a)b/g  becomes  literal("(?<=a)b", "g")
//   "\\p{L}+"   becomes  text("\\p{L}+", { "L": letter })
import { SERVED_AT_RUN_TIME } from "../catalogue/regexps.js";
import { propertiesIn, type UnicodeProperty } from "../catalogue/unicode-properties.js";
import { isCall, isConstruction, lastNameOf, literalText, regExpOf } from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import { childPath, type Path } from "../syntax/walk.js";
import { withLoweredNames } from "./lowered-group-names.js";
import { fallbackFor, inOlderSyntax } from "./regexp-fallback.js";
import {
  featuresInText,
  featuresOfProperties,
  featuresOfRegExp,
  type RegExpText
} from "./regexp-features.js";
import { canBecomeCall, isGivenToHelper, isReadByBundler, withWrappers } from "./regexp-places.js";
import { isFeatureTest } from "./regexp-tests.js";
import {
  lackingAmong,
  type RegExpContext,
  type RegExpVerdict,
  verdictOf
} from "./regexp-verdict.js";

/** Flags with `s`, in the order in which engines print them. "msg" is more likely a word. */
export const DOT_ALL_FLAGS = /^g?i?m?su?y?$/;

export function judgeLiteral(
  path: Path,
  written: RegExpText,
  context: RegExpContext
): RegExpVerdict | undefined {
  // Without `u` a property is plain text here, but `source` may hand it to another pattern.
  const features = [...featuresOfRegExp(written), ...featuresOfProperties(written.source)];
  const lacking = lackingAmong(features, context);
  if (lacking.length === 0 || isReadByBundler(path)) return undefined;
  const older = inOlderSyntax(written, lacking);
  const instead = withLoweredNames(path, older ?? written) ?? older;
  const needs = {
    properties: lackingPropertiesIn(written.source, context),
    fallback: instead && fallbackFor(written, instead)
  };
  return verdictOf(
    path,
    lacking[0],
    [{ kind: "literal", target: path, ...written, needs }],
    context
  );
}

/** For a string, or for the parts of a template. */
export function judgeText(
  path: Path,
  parts: string[],
  context: RegExpContext
): RegExpVerdict | undefined {
  const features = [...parts.flatMap(featuresInText), ...(isDotAllFlags(path) ? ["flag-s"] : [])];
  const served = features.filter((name) => SERVED_AT_RUN_TIME.includes(name));
  const lacking = lackingAmong(served, context);
  if (lacking.length === 0) return undefined;
  const target = carrierOf(path);
  if (
    !target ||
    !canBecomeCall(target) ||
    isGivenToHelper(target) ||
    isInFeatureTest(target, context)
  )
    return undefined;
  const needs = { properties: lackingPropertiesIn(parts.join(" "), context) };
  return verdictOf(path, lacking[0], [{ kind: "bring", target, needs }], context);
}

const lackingPropertiesIn = (text: string, { rules }: RegExpContext): UnicodeProperty[] =>
  propertiesIn(text).filter(({ feature }) => rules.features.has(feature));

/** `make("a.b", "s")` or `make(source, "gs")`, where the function may hand them on to `RegExp`. */
function isDotAllFlags(text: Path): boolean {
  const flags = literalText(text.node) ?? "";
  if (!DOT_ALL_FLAGS.test(flags)) return false;
  const role = roleOf(text);
  if (role.is !== "argument" || role.index !== 1) return false;
  const call = role.parent.node;
  const [first] = call.arguments;
  const hasDot = (literalText(first) ?? regExpOf(first)?.pattern ?? "").includes(".");
  return lastNameOf(call.callee) !== "RegExp" && (flags.startsWith("g") || hasDot);
}

/**
 * What is wrapped for a text. A tag may make the pattern itself, so what that needs must be there
 * before the tag is called. A method as a tag has to keep its `this`, and is most likely `String.raw`.
 */
function carrierOf(text: Path): Path | undefined {
  const whole = text.parent;
  if (whole?.node.type !== "TaggedTemplateExpression" || text.key !== "quasi")
    return withWrappers(text);
  // A tag that has been given its needs is a call.
  if (isCall(whole.node.tag)) return undefined;
  return whole.node.tag.type === "Identifier" ? childPath(whole, "tag") : withWrappers(whole);
}

function isInFeatureTest(text: Path, { file }: RegExpContext): boolean {
  let user = roleOf(text).parent;
  while (user.node.type === "BinaryExpression") user = roleOf(user).parent;
  const { node } = user;
  return isConstruction(node) && lastNameOf(node.callee) === "RegExp" && isFeatureTest(user, file);
}
