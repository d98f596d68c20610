// Which built-ins the program seems to have tested for before it reaches a place. These are guesses,
// so they keep a use out of a report, and never remove a guard.
import { GLOBAL_OBJECT } from "../catalogue/built-ins.js";
import {
  type Block,
  type Call,
  childAt,
  identifierName,
  isCall,
  isCapitalized,
  isFunction,
  isIdentifier,
  isMember,
  literalText,
  nameOf,
  type Node,
  type Operation
} from "../syntax/node.js";
import { returnsOf } from "../syntax/returns.js";
import { roleOf } from "../syntax/role.js";
import { childPath, closest, findFirst, type Path } from "../syntax/walk.js";
import type { Analysis } from "../analysis/analyze-file.js";
import { implies, shownDefinedBy, type Test, testsAbove } from "../analysis/feature-tests.js";
import { usesOfVariableHolding } from "../analysis/references.js";
import type { Scope } from "../analysis/scope.js";
import { functionOf, holderIn, makerOf, type Place, type Value } from "../analysis/value.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { comesFromModule, placeOf } from "./receivers.js";

/** Is told the dotted path of something that was seen to be there, or the name of a flag. */
export type Accepts = (tested: { path?: string; flag?: string }) => boolean;

/** Through how many constants, callers and early exits a test is followed. Past these, a use is named. */
const MOST_HOPS = 3;
const MOST_CALLERS = 8;
const MOST_EXITS = 32;
const BOXES = new Set<string | undefined>(["value", "current"]);
const EXITS = new Set(["ReturnStatement", "ThrowStatement", "BreakStatement", "ContinueStatement"]);

export class LikelyTests {
  readonly #exitsIn = memoize(exitsIn);
  readonly #holdsCoreJs = once(() => this.file.code.includes("__core-js_shared__"));

  constructor(private readonly file: Analysis) {}

  /** Whether a test that `accepts` stands before every way to this place. */
  precede(path: Path, accepts: Accepts, hops = MOST_HOPS): boolean {
    const holds = ([test, outcome, at]: Test): boolean =>
      this.#shows(test, outcome, this.file.scopeAt(at), accepts, MOST_HOPS);
    if (testsAbove(path).some(holds) || this.#exitsBefore(path).some(holds)) return true;
    const callers = hops > 0 ? this.#usesOfFunctionAround(path) : [];
    return (
      callers.length > 0 &&
      callers.length <= MOST_CALLERS &&
      callers.every((caller) => this.precede(caller, accepts, hops - 1))
    );
  }

  /** In a `try` that makes up for a failure, or in a function for a helper that has one, as core-js's `fails` does. */
  isCaught(start: Path): boolean {
    let path = start;
    for (; path.parent && !isFunction(path.node); path = path.parent)
      if (path.key === "block" && this.#recovers(path.parent)) return true;
    const role = roleOf(path);
    return (
      role.is === "argument" &&
      role.parent.node.arguments.length === 1 &&
      this.#triesOut(role.parent)
    );
  }

  /** A `catch` that throws, or that hands its error on, only reports the failure. */
  #recovers(statement: Path): boolean {
    if (!childAt(statement.node, "handler")) return false;
    const handler = childPath(statement, "handler");
    const param = childAt(handler.node, "param") as Node | null;
    const reports = ({ node }: Path): boolean =>
      (node.type as string) === "ThrowStatement" ||
      (param !== null && node !== param && isIdentifier(node, identifierName(param) ?? ""));
    return !findFirst(handler, this.file.childKeys, reports);
  }

  /** core-js keeps that helper in a module of its own, whose text may be in another place. */
  #triesOut(call: Path<Call>): boolean {
    const callee = { ...placeOf(call, this.file), node: call.node.callee };
    const { values } = this.file.resolve(callee.node, call);
    const isOwn = values.some((value) => onlyTriesOut(makerOf(value)?.node));
    return (
      isOwn ||
      (this.#holdsCoreJs() &&
        callee.node.type === "Identifier" &&
        comesFromModule(callee, this.file))
    );
  }

  #shows(test: Node, outcome: boolean, scope: Scope, accepts: Accepts, hops: number): boolean {
    return implies(test, outcome, (simple, result) => {
      if (simple.type === "BinaryExpression" && simple.operator === "in")
        return result && this.#pathsTestedByIn(simple, scope).some((path) => accepts({ path }));
      const subject = shownDefinedBy(simple, result)?.subject;
      if (subject && this.#isAccepted(subject, scope, accepts)) return true;
      if (hops === 0) return false;
      // `const has = typeof WeakRef === "function"`, and `function has() { return … }`.
      const { values } = this.file.resolver.resolve(subject ?? simple, scope);
      const outcomeBehind = subject ? true : result;
      return values
        .flatMap((value) => this.#testsBehind(value, simple))
        .some((behind) => this.#shows(behind.node, outcomeBehind, behind.scope, accepts, hops - 1));
    });
  }

  /** `"WeakRef" in window` */
  #pathsTestedByIn({ left, right }: Operation, scope: Scope): string[] {
    const name = literalText(left) ?? "";
    const owners = this.#pathsOf(right, scope);
    // A library may be handed its `window`.
    if (owners.length === 0 && isCapitalized(name)) return [name];
    return owners.map((owner) => `${owner}.${name}`.replace(`${GLOBAL_OBJECT}.`, ""));
  }

  /** For what was seen to be there: as a built-in, or else as a flag or a function with a telling name. */
  #isAccepted(subject: Node, scope: Scope, accepts: Accepts): boolean {
    if (this.#pathsOf(subject, scope).some((path) => accepts({ path }))) return true;
    const named = isCall(subject) ? subject.callee : subject;
    const flag = identifierName(named) ?? nameOf(named);
    return Boolean(flag) && accepts({ flag });
  }

  #pathsOf(node: Node, scope: Scope): string[] {
    const { values } = this.file.resolver.resolve(node, scope);
    return values.flatMap(
      (value) => (value.type === "global" ? value.name : holderIn(value)) ?? []
    );
  }

  /** The expressions whose outcome the value may be. `asker` is the test that has led here. */
  #testsBehind(value: Value, asker: Node): Place[] {
    const maker = makerOf(value);
    if (!maker) return [];
    const { node, scope } = maker;
    // A framework keeps a result in a box, as in `computed(() => …).value`.
    if (isMember(node) && BOXES.has(nameOf(node))) return [{ node: node.object, scope }];
    if (isMember(node) && node.object.type === "ThisExpression")
      return this.#returnsOfGetter(maker);
    if (!isCall(node)) return node === asker ? [] : [maker];
    const given = node.arguments.slice(0, 1);
    const returned = [node.callee, ...given.filter(isFunction)]
      .flatMap((one) => this.file.resolver.resolve(one, scope).values)
      .flatMap((callee) => functionOf(callee) ?? [])
      .flatMap((callee) => returnsOf(callee, this.file.childKeys));
    return [
      ...returned.map((path) => ({ node: path.node, scope: this.file.scopeAt(path) })),
      // `isFunction(Object.hasOwn)`
      ...given.map((argument) => ({ node: argument, scope }))
    ];
  }

  /** For `this.isAvailable`, in a class that has `get isAvailable() { … }`. */
  #returnsOfGetter({ node, scope }: Place): Place[] {
    const body = closest(scope.path, ({ type }) => type === "ClassBody");
    const isGetter = (member: Node): boolean =>
      Reflect.get(member, "kind") === "get" &&
      identifierName(childAt(member, "key") as Node) === nameOf(node);
    const members = body ? (childAt(body.node, "body") as Node[]) : [];
    const getter = members.find(isGetter);
    const path = getter && this.file.scopeAt(body as Path).pathTo(childAt(getter, "value") as Node);
    return (path ? returnsOf(path, this.file.childKeys) : []).map((returned) => ({
      node: returned.node,
      scope: this.file.scopeAt(returned)
    }));
  }

  /** The tests of each `if (…) return` that comes earlier in a block around the place. */
  #exitsBefore(start: Path): Test[] {
    const tests: Test[] = [];
    for (let path = start; path.parent; path = path.parent) {
      const { parent, index } = path;
      const block = parent.node;
      if (block.type !== "BlockStatement" && block.type !== "Program") continue;
      for (const exit of this.#exitsIn(block.body))
        if (exit.index < index) tests.push([exit.test, false, parent]);
    }
    return tests;
  }

  /** None unless the function or class has a name that only this file can use, or chooses by a test. */
  #usesOfFunctionAround(start: Path): Path[] {
    for (let path: Path | undefined = start.parent; path; path = path.parent) {
      const { node, parent } = path;
      const isDeclared = node.type === "FunctionDeclaration" || node.type === "ClassDeclaration";
      if (isDeclared && node.id && parent) {
        const { id } = node;
        const scope = this.file.scopeAt(parent).lookUp(id.name)?.scope;
        return unlessExported(parent, scope?.usesOf(id.name, (use) => use.node !== id) ?? []);
      }
      const isStored =
        (isFunction(node) || node.type === "ClassExpression") && roleOf(path).is === "initializer";
      if (isStored)
        return unlessExported(
          parent?.parent?.parent,
          usesOfVariableHolding(path, this.file.scopeAt)
        );
    }
    return [];
  }
}

/** Other files may call what is exported, unless this one only chooses it by a test. */
function unlessExported(statement: Path | undefined, uses: Path[]): Path[] {
  const isExported = statement?.node.type.startsWith("Export");
  return isExported && uses.some((use) => roleOf(use).is !== "branch") ? [] : uses;
}

/** `function (test) { try { return test(); } catch { … } }` */
function onlyTriesOut(node: Node | undefined): boolean {
  const body = node && isFunction(node) ? node.body : undefined;
  const [first, ...others] = body?.type === "BlockStatement" ? body.body : [];
  if (first?.type !== "TryStatement" || !childAt(first, "handler")) return false;
  const [tried] = (first.block as Block).body;
  return (
    tried?.type === "ReturnStatement" &&
    others.every(({ type }) => (type as string) === "EmptyStatement")
  );
}

interface Exit {
  index: number;
  test: Node;
}

function exitsIn(statements: Node[]): Exit[] {
  const leaves = (node: Node | undefined): boolean =>
    node?.type === "BlockStatement" ? leaves(node.body.at(-1)) : EXITS.has(node?.type ?? "");
  return statements
    .flatMap((node, index) =>
      node.type === "IfStatement" && leaves(node.consequent) ? { index, test: node.test } : []
    )
    .slice(0, MOST_EXITS);
}
