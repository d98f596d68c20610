// Hands each node to the rule for its kind. docs/regexps.md says in words what those rules do.
import { usesOfVariableHolding } from "../analysis/references.js";
import { ARGUMENT_GUARDS } from "../catalogue/regexps.js";
import {
  type Construction,
  identifierName,
  isCall,
  isMember,
  literalText,
  nameOf,
  regExpOf
} from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { judgeArgument, judgeConstruction } from "./regexp-calls.js";
import { judgeLiteral, judgeText } from "./regexp-texts.js";
import type { RegExpContext, RegExpVerdict } from "./regexp-verdict.js";

export function judgeRegExps(path: Path, context: RegExpContext): RegExpVerdict[] {
  const { node } = path;
  const name = isMember(node) ? nameOf(node) : identifierName(node);
  const verdicts =
    name === "RegExp"
      ? callsThrough(path, context).map((call) => judgeConstruction(call, context))
      : [judgeAlone(path, context)];
  return verdicts.filter((verdict) => verdict !== undefined);
}

function judgeAlone(path: Path, context: RegExpContext): RegExpVerdict | undefined {
  const { node } = path;
  const literal = regExpOf(node);
  if (literal)
    return judgeLiteral(path, { source: literal.pattern, flags: literal.flags }, context);
  if (node.type === "TemplateLiteral")
    return judgeText(
      path,
      node.quasis.map(({ value }) => value.raw),
      context
    );
  if (isCall(node) && ARGUMENT_GUARDS.has(nameOf(node.callee) ?? ""))
    return judgeArgument(path as Path<Construction>, context);
  const text =
    node.type === "Literal" || node.type === "StringLiteral" ? literalText(node) : undefined;
  return text === undefined ? undefined : judgeText(path, [text], context);
}

/** The call of this mention of `RegExp`, or the calls of the variable that it is the first value of. */
function callsThrough(mention: Path, { file }: RegExpContext): Path<Construction>[] {
  const aliases = usesOfVariableHolding(mention, file.scopeAt).filter(
    ({ node }) => identifierName(node) !== "RegExp"
  );
  return [mention, ...aliases].flatMap((use) => {
    const { is, parent } = roleOf(use);
    return is === "callee" || is === "constructor" ? (parent as Path<Construction>) : [];
  });
}
