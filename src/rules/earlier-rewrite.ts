// What an earlier rewrite has left in a file. A library that was built with us may hold its own copy of
// the helper, which no pattern of the app can reach. Its guards then get ours inside them:
//
//   new (own.ponyfillRegExp(RegExp))(source)  becomes  new (own.ponyfillRegExp(constructor(RegExp)))(source)
import { keysOfTable } from "../analysis/own-guards.js";
import {
  REGEXP_GUARDS_PATH,
  REGEXP_CONSTRUCTOR,
  REGEXP_MATCH_ALL,
  receiverGuardOf
} from "../catalogue/guard-names.js";
import { MARKS } from "../catalogue/marks.js";
import type { UnicodeProperty } from "../catalogue/unicode-properties.js";
import type { Call } from "../syntax/node-types.js";
import { nameOf } from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";

/** It learns from the nodes of one file, in the order of the text. */
export class EarlierRewrite {
  /** The properties that have been brought so far. Undefined until the helper has been. */
  #brought?: Set<string>;
  #isShared = false;

  /** `canImport` tells whether this build can give the file the helper that all modules share. */
  constructor(private readonly canImport: () => boolean) {}

  noteText(text: string): void {
    this.#isShared ||= text.includes(REGEXP_GUARDS_PATH);
  }

  noteCall(call: Call): void {
    if (nameOf(call.callee) !== MARKS.text || this.#isOwnCopy()) return;
    this.#brought = new Set([...(this.#brought ?? []), ...keysOfTable(call.arguments[1])]);
  }

  /** Whether a text has all that it needs already. */
  serves(text: Path, properties: UnicodeProperty[]): boolean {
    if (isGivenToLiteral(text)) return !this.#isOwnCopy();
    const brought = this.#brought;
    return brought !== undefined && properties.every(({ written }) => brought.has(written));
  }

  /** The guard to put inside this call, if it is a guard of the file's own copy. */
  guardWithin(call: Path<Call>): string | undefined {
    const slug = call.node.arguments.length === 1 ? guardLike(call) : undefined;
    return slug && this.#isOwnCopy() ? slug : undefined;
  }

  #isOwnCopy(): boolean {
    return !this.#isShared && this.canImport();
  }
}

function guardLike(call: Path<Call>): string | undefined {
  switch (nameOf(call.node.callee)) {
    case MARKS.constructor:
      return REGEXP_CONSTRUCTOR;
    case MARKS.matchAll:
      return REGEXP_MATCH_ALL;
    case MARKS.receiver:
      return receiverGuardOf(nameOf(roleOf(call).parent.node));
    default:
      return undefined;
  }
}

function isGivenToLiteral(value: Path): boolean {
  const role = roleOf(value);
  if (role.is === "element") return isGivenToLiteral(role.parent);
  return role.is === "argument" && nameOf(role.parent.node.callee) === MARKS.literal;
}
