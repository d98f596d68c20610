// A bundler drops an unused `"-".repeat(40)`, and a branch behind `MODE.startsWith("dev")`, but not
// once the receiver is guarded. These rewrites let it do so again.
import type { Analysis } from "../analysis/analyze-file.js";
import { useOf } from "../analysis/usage.js";
import type { Constant } from "../analysis/value.js";
import { TAKE_PATTERN_TEXT } from "../catalogue/names.js";
import type { Constants } from "../config/module-facts.js";
import type { Guard } from "../config/rules.js";
import {
  type Call,
  isCall,
  isFunction,
  isOptionalLink,
  literalText,
  type Member,
  nameOf
} from "../syntax/node.js";
import { directRoleOf, dottedPathsFrom, isHead, type Role, roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import type { Pure, Shortcut } from "./rewrite.js";
import { constantShortcut, searchShortcut } from "./shortcuts.js";

const OPERANDS = new Set<Role["is"]>(["test", "branch", "left", "right", "unary", "in template"]);
/** A variable of the environment, or a name in capitals such as `__DEV__`. */
const LOOKS_DEFINED = /^globalThis\.(process\.env\.|(__)?[A-Z][A-Z\d_]+(\.|$))/;
/** These call a method of their argument, which may be the program's. */
const ASK_THEIR_ARGUMENT = new Set<string | undefined>([
  "replaceAll",
  "split",
  ...TAKE_PATTERN_TEXT
]);

/** Before `a().b()`, the comment would be taken for the outer call's. */
export const canBeMarkedPure = (call: Path): boolean => !isHead(roleOf(call));

/** `constants` is undefined unless the host drops dead code itself. */
export function planFold(
  member: Path<Member>,
  { isPure }: Guard,
  file: Analysis,
  constants: Constants | undefined
): Pure | Shortcut | undefined {
  const call = callOf(member);
  if (!call) return undefined;
  const { target, constant } = outermostConstant(call, file);
  if (!canBeMarkedPure(target) || roleOf(target).is === "discarded") return undefined;
  if (constant) return foldOfConstant(target, constant, file, constants !== undefined);
  if (isTopLevel(call) && (isPure || isPlainStringCall(call, member.node)))
    return { kind: "pure", target };
  return constants && searchShortcut(call as Path<Call>, member.node, file.scopeAt(member));
}

/** In `"a".repeat(2).trim().length`, as much as has a known value. With none, the call itself. */
function outermostConstant(call: Path, file: Analysis): { target: Path; constant?: Constant } {
  let found: { target: Path; constant?: Constant } = { target: call };
  for (let target: Path | undefined = call; target; target = continuationOf(target)) {
    const { constant } = file.resolve(target.node, call);
    if (!constant) break;
    found = { target, constant };
  }
  return found;
}

function foldOfConstant(
  target: Path,
  constant: Constant,
  file: Analysis,
  hostFolds: boolean
): Pure | Shortcut | undefined {
  const { value, isDefined } = constant;
  const role = roleOf(target);
  const needsValue = isDefined || OPERANDS.has(role.is) || !isCall(target.node);
  if (hostFolds && needsValue && typeof value !== "object")
    return constantShortcut(target, constant, file);
  const isReturned = role.is === "returned" || role.is === "function body";
  return isCall(target.node) && !isReturned ? { kind: "pure", target } : undefined;
}

/**
 * An unused `const root = globalThis` can still be dropped, and `globalThis.__DEV__` still be
 * replaced by a `define` that we were not told of:
 *
 *   typeof globalThis === "object" ? globalThis.__DEV__ : _globalThis.ponyfill().__DEV__
 */
export function planNameFold(name: Path): (Pure | Shortcut)[] {
  if (roleOf(name).is === "initializer") return [{ kind: "pure", target: name }];
  const longest = dottedPathsFrom(name).findLast(({ path, text, written }) => {
    const role = roleOf(path);
    // The shortcut's parentheses would end a chain that skips the next link.
    const skipsNext = text !== written && isHead(role) && !isOptionalLink(role.parent.node);
    return !skipsNext && ["read", "test"].includes(useOf(path));
  });
  if (!longest || !LOOKS_DEFINED.test(longest.text)) return [];
  return [
    {
      kind: "shortcut",
      target: longest.path,
      test: 'typeof globalThis === "object"',
      value: longest.written
    }
  ];
}

function callOf(member: Path): Path | undefined {
  const { is, parent } = directRoleOf(member);
  return is === "callee" || is === "tag" ? parent : undefined;
}

/** `call.length` or `call.method()`. */
function continuationOf(call: Path): Path | undefined {
  const { is, parent } = directRoleOf(call);
  return is === "object" ? (callOf(parent) ?? parent) : undefined;
}

/** Such a call runs as the module loads, so a build that works has seen that it does not throw. */
function isTopLevel(call: Path): boolean {
  const { is, parent: declarator } = roleOf(call);
  const around = is === "initializer" ? declarator.parent?.parent : undefined;
  const body = around?.node.type === "ExportNamedDeclaration" ? around.parent : around;
  return body?.node.type === "Program" && isCall(call.node);
}

/** It calls none of the program's functions. */
function isPlainStringCall(call: Path, member: Member): boolean {
  return (
    literalText(member.object) !== undefined &&
    isCall(call.node) &&
    !ASK_THEIR_ARGUMENT.has(nameOf(member)) &&
    !call.node.arguments.some(isFunction)
  );
}
