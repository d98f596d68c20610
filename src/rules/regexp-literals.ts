// The rule for a regular expression that a target cannot parse:
//
//   /(?<=a)b/g  becomes  literal("(?<=a)b", "g")
import { READ_BY_BUNDLERS } from "../catalogue/names.js";
import type { Call } from "../syntax/node-types.js";
import { dottedPath } from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { withLoweredNames } from "./lowered-group-names.js";
import { inOlderSyntax, fallbackFor } from "./regexp-fallback.js";
import { type RegExpText, featuresOfRegExp, featuresOfProperties } from "./regexp-features.js";
import {
  type RegExpContext,
  type RegExpVerdict,
  lackingAmong,
  lackingPropertiesIn,
  guardFor
} from "./regexp-verdict.js";
import type { RegExpChange } from "./site.js";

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
    fallbacks: instead ? [fallbackFor(written, instead)] : []
  };
  const changes: RegExpChange[] = [{ kind: "literal", target: path, ...written, needs }];
  return { path, guard: guardFor(lacking[0], context), changes };
}

/** As in `require.context(".", true, /\.js$/)`, which never runs. */
function isReadByBundler(literal: Path): boolean {
  const call = callTaking(literal);
  const callee = call && dottedPath(call.callee);
  return callee !== undefined && READ_BY_BUNDLERS.has(callee.text);
}

/** The call that is given this value, be it in an object. */
function callTaking(value: Path): Call | undefined {
  const role = roleOf(value);
  if (role.is === "argument") return role.parent.node;
  return role.is === "property value" ? callTaking(role.parent.parent as Path) : undefined;
}
