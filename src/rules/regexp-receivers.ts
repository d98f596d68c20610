// The rule for the methods of strings that make a regular expression of a text. Only the receiver is
// touched, as another object's `search` must get the text itself:
//
//   text.match(source)  becomes  receiver(text).match(source)
import { receiverGuardOf, REGEXP_MATCH_ALL } from "../catalogue/guard-names.js";
import { EVERY_CALL } from "../catalogue/regexps.js";
import { servesArguments } from "../config/regexps.js";
import type { Guard } from "../config/rules.js";
import type { Member } from "../syntax/node-types.js";
import { nameOf } from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { type RegExpContext, guardFor } from "./regexp-verdict.js";
import { type Verdict, needOf } from "./verdict.js";

/** `verdict` is what the other rules have made of the member. */
export function withPatternGuard(
  member: Path<Member>,
  verdict: Verdict,
  context: RegExpContext
): Verdict {
  if (!servesArguments(context.rules) || !mayBeGivenNewerText(member, context)) return verdict;
  const [own] = verdict.guards;
  if (own) return { ...verdict, guards: [{ ...own, slug: REGEXP_MATCH_ALL }] };
  const guard: Guard = {
    ...guardFor(EVERY_CALL, context),
    owner: "String",
    kind: "instance",
    slug: receiverGuardOf(nameOf(member.node))
  };
  return { guards: needOf(context.file.resolve(member.node.object, member), [guard]).guards };
}

function mayBeGivenNewerText(member: Path<Member>, { file }: RegExpContext): boolean {
  const role = roleOf(member);
  if (role.is !== "callee" || member.node.object.type === "Super") return false;
  const [text, second] = role.parent.node.arguments;
  if (!text || second || text.type === "NewExpression") return false;
  return file
    .resolve(text, member)
    .values.some(({ type, name }) =>
      type === "string"
        ? name === undefined || name.includes("(?<")
        : type === "unknown" || type === "global"
    );
}
