// Hands each node to the rule for its kind. docs/regexps.md says in words what those rules do.
import { usesOfVariableHolding } from "../analysis/references.js";
import type { Call } from "../syntax/node-types.js";
import {
  isMember,
  nameOf,
  identifierName,
  regExpOf,
  isCall,
  partsOfTemplate,
  literalText,
  type Construction
} from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { judgeConstruction, judgeCopy, judgeEarlierGuard } from "./regexp-calls.js";
import { judgeLiteral } from "./regexp-literals.js";
import { judgeText } from "./regexp-texts.js";
import type { RegExpContext, RegExpVerdict } from "./regexp-verdict.js";

export function judgeRegExps(path: Path, context: RegExpContext): RegExpVerdict[] {
  const { node } = path;
  const name = isMember(node) ? nameOf(node) : identifierName(node);
  const verdicts = judgeByName(path, name, context) ?? [judgeAlone(path, context)];
  return verdicts.filter((verdict) => verdict !== undefined);
}

function judgeByName(
  path: Path,
  name: string | undefined,
  context: RegExpContext
): (RegExpVerdict | undefined)[] | undefined {
  if (name === "RegExp")
    return callsThrough(path, context).map((call) => judgeConstruction(call, context));
  if (name !== "constructor" || !isMember(path.node) || !context.mayCopyRegExps()) return undefined;
  return callsThrough(path, context).map((call) => judgeCopy(call, context));
}

function judgeAlone(path: Path, context: RegExpContext): RegExpVerdict | undefined {
  const { node } = path;
  const literal = regExpOf(node);
  if (literal)
    return judgeLiteral(path, { source: literal.pattern, flags: literal.flags }, context);
  if (isCall(node)) return judgeEarlierGuard(path as Path<Call>, context);
  if (node.type === "TemplateLiteral") return judgeText(path, partsOfTemplate(node), context);
  const isString = node.type === "Literal" || node.type === "StringLiteral";
  const text = isString ? literalText(node) : undefined;
  if (text === undefined) return undefined;
  context.earlier.noteText(text);
  return judgeText(path, [text], context);
}

/** The call of this mention of a constructor, or the calls of the variable that it is the first value of. */
function callsThrough(mention: Path, { file }: RegExpContext): Path<Construction>[] {
  const aliases = usesOfVariableHolding(mention, file.scopeAt).filter(
    ({ node }) => identifierName(node) !== "RegExp"
  );
  return [mention, ...aliases].flatMap((use) => {
    const { is, parent } = roleOf(use);
    return is === "callee" || is === "constructor" ? (parent as Path<Construction>) : [];
  });
}
