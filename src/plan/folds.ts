// A bundler drops an unused `"-".repeat(40)`, and a branch behind `MODE.startsWith("dev")`, but not
// once the receiver is guarded. These rewrites let it do so again.
import type { Analysis } from "../analysis/analyze-file.js";
import type { Scope } from "../analysis/scope.js";
import { useOf } from "../analysis/usage.js";
import type { Constant } from "../analysis/value.js";
import { ENVIRONMENTS } from "../catalogue/names.js";
import type { Constants } from "../config/module-facts.js";
import type { Guard } from "../config/rules.js";
import { featuresInText } from "../rules/regexp-features.js";
import {
  type Call,
  dottedPath,
  isCall,
  isFunction,
  isMember,
  isOptionalLink,
  literalText,
  type Member,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
import { directRoleOf, dottedPathsFrom, isHead, type Role, roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { quote } from "../util/quote.js";
import { before } from "./chains.js";
import type { Pure, Shortcut } from "./rewrite.js";

const OPERANDS = new Set<Role["is"]>(["test", "branch", "left", "right", "unary", "in template"]);
const LOOKS_DEFINED = /^globalThis\.(process\.env\.|(__)?[A-Z][A-Z\d_]+(\.|$))/;
const CASE_METHODS = new Set(["toLowerCase", "toUpperCase"]);

/** What a search for a literal gives on a string, in ES3. */
const SEARCHES: Record<string, ((text: string) => string) | undefined> = {
  startsWith: (text) => `.indexOf(${quote(text)}) === 0`,
  includes: (text) => `.indexOf(${quote(text)}) !== -1`,
  endsWith: (text) => `.slice(-${text.length}) === ${quote(text)}`
};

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
  let target = call;
  let constant: Constant | undefined;
  for (let next: Path | undefined = call; next; next = continuationOf(next)) {
    const value = file.resolve(next.node, member).constant;
    if (!value) break;
    [target, constant] = [next, value];
  }

  const role = roleOf(target);
  if (!canBeMarkedPure(target) || role.is === "discarded") return undefined;
  const isReturned = role.is === "returned" || role.is === "function body";
  const isOperand = OPERANDS.has(role.is);
  if (!constant) {
    if (isTopLevel(call) && (isPure || isPlainStringCall(call, member.node)))
      return { kind: "pure", target };
    return constants && searchShortcut(call as Path<Call>, member.node, file.scopeAt(member));
  }
  // A shortcut would skip the call that brings what such a pattern needs.
  if (typeof constant.value === "string" && featuresInText(constant.value).length > 0)
    return undefined;
  const needsValue = constant.isDefined || isOperand || !isCall(target.node);
  if (constants && needsValue && typeof constant.value !== "object") {
    const tests = namesIn(target.node).flatMap((name) => {
      const assumed = file.resolve(name, member).constant;
      return assumed ? `${dottedPath(name)?.text} === ${print(assumed.value)}` : [];
    });
    const test = [...new Set(tests)].join(" && ") || "true";
    return { kind: "shortcut", target, test, value: print(constant.value) };
  }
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

/** The variables and dotted paths that a constant expression reads. The shortcut tests each. */
function namesIn(wrapped: Node): Node[] {
  const node = unwrap(wrapped);
  if (isCall(node)) return [before(unwrap(node.callee)), ...node.arguments].flatMap(namesIn);
  if (isMember(node) && nameOf(node) === "length") return namesIn(node.object);
  return dottedPath(node) ? [node] : [];
}

function print(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (value === undefined) return "void 0";
  if (Object.is(value, -0)) return "-0";
  return Number.isNaN(value) ? "0 / 0" : String(value);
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
    !/^(replaceAll|matchAll|split)$/.test(nameOf(member) ?? "") &&
    !call.node.arguments.some(isFunction)
  );
}

/**
 * For a receiver whose value the bundler may know though we do not. The shortcut reads it twice, so
 * it must be an import or a variable of the environment: any other global could be a getter.
 */
function searchShortcut(target: Path<Call>, member: Member, scope: Scope): Shortcut | undefined {
  const name = nameOf(member) ?? "";
  const search = Object.hasOwn(SEARCHES, name) && isCall(target.node) ? SEARCHES[name] : undefined;
  const text =
    search && target.node.arguments.length === 1 && literalText(target.node.arguments[0]);
  if (!search || !text) return undefined;

  let receiver = unwrap(member.object);
  let change = "";
  if (isCall(receiver) && isMember(receiver.callee) && receiver.arguments.length === 0) {
    const method = nameOf(receiver.callee) ?? "";
    if (CASE_METHODS.has(method)) [receiver, change] = [receiver.callee.object, `.${method}()`];
  }
  const path = dottedPath(receiver);
  if (!path) return undefined;
  const binding = path.root === undefined ? undefined : scope.lookUp(path.root);
  const mayBeKnown = binding
    ? binding.declarations[0].kind === "import" && path.text === path.root
    : ENVIRONMENTS.some((start) => path.text.startsWith(start));
  if (!mayBeKnown) return undefined;
  const test = `typeof ${path.text} === "string"`;
  return { kind: "shortcut", target, test, value: path.text + change + search(text) };
}
