// The rule for a string or a template that may become a pattern. Other compilers read such texts, so it
// stays as it is, and its module brings what the pattern needs:
//
//   "\\p{L}+"  puts  text("", [["L", letter]])  at the top of the module
import { DOT_ALL_FLAGS, SERVED_AT_RUN_TIME } from "../catalogue/regexps.js";
import { literalText, regExpOf, lastNameOf, isConstruction } from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import { type Path, closest } from "../syntax/walk.js";
import { featuresInText } from "./regexp-features.js";
import { isFeatureTest } from "./regexp-tests.js";
import {
  type RegExpContext,
  type RegExpVerdict,
  lackingAmong,
  lackingPropertiesIn,
  guardFor
} from "./regexp-verdict.js";
import type { RegExpChange } from "./site.js";

const ONLY_DOT_ALL_FLAGS = new RegExp(`^${DOT_ALL_FLAGS}$`);

const TYPES = new Set<string>([
  "TSLiteralType",
  "TSTypeLiteral",
  "TSInterfaceBody",
  "TSImportType"
]);

/** `parts` are a string's text, or the parts of a template. */
export function judgeText(
  path: Path,
  parts: string[],
  context: RegExpContext
): RegExpVerdict | undefined {
  const features = [...parts.flatMap(featuresInText), ...(isDotAllFlags(path) ? ["flag-s"] : [])];
  const served = features.filter((name) => SERVED_AT_RUN_TIME.includes(name));
  const lacking = lackingAmong(served, context);
  if (lacking.length === 0) return undefined;

  const properties = lackingPropertiesIn(parts.join(" "), context);
  const neverRuns = closest(path, ({ type }) => TYPES.has(type)) !== undefined;
  if (neverRuns || isInFeatureTest(path, context) || context.earlier.serves(path, properties))
    return undefined;
  const changes: RegExpChange[] = [{ kind: "bring", needs: { properties, fallbacks: [] } }];
  return { path, guard: guardFor(lacking[0], context), changes };
}

/** `make("a.b", "s")` or `make(source, "gs")`, where the function may hand them on to `RegExp`. */
function isDotAllFlags(text: Path): boolean {
  const flags = literalText(text.node) ?? "";
  if (!ONLY_DOT_ALL_FLAGS.test(flags)) return false;
  const role = roleOf(text);
  if (role.is !== "argument" || role.index !== 1) return false;
  const call = role.parent.node;
  const [first] = call.arguments;
  const hasDot = (literalText(first) ?? regExpOf(first)?.pattern ?? "").includes(".");
  return lastNameOf(call.callee) !== "RegExp" && (flags.startsWith("g") || hasDot);
}

function isInFeatureTest(text: Path, { file }: RegExpContext): boolean {
  let user = roleOf(text).parent;
  while (user.node.type === "BinaryExpression") user = roleOf(user).parent;
  const { node } = user;
  return isConstruction(node) && lastNameOf(node.callee) === "RegExp" && isFeatureTest(user, file);
}
