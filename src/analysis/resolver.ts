// The one place that tells what an expression is, and how sure that is:
//
//   const a = [];              a  is an array, certainly
//   let b = ""; b = [];        b  is a string or an array, certainly
//   (c: string) => c           c  is unknown, and by a guess a string
//
// The order of statements is never looked at, so a variable may be whatever is assigned to it.
import { MARKS, RECEIVER_MARKS } from "../catalogue/marks.js";
import { TAKEN_BY_NAME } from "../catalogue/names.js";
import type { Constants } from "../config/module-facts.js";
import {
  dottedPath,
  type Identifier,
  identifierName,
  type Invocation,
  isCall,
  isIdentifier,
  isMember,
  isTransparent,
  type Member,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import { resultOf } from "./calls.js";
import type { Declaration } from "./declarations.js";
import { globalNamed, readProperty, subclassOf } from "./globals.js";
import { literalOf } from "./literals.js";
import { throughGuard } from "./own-guards.js";
import type { Binding, Scope } from "./scope.js";
import {
  changed,
  type Constant,
  MOST_VALUES,
  only,
  type Resolved,
  union,
  UNKNOWN,
  unsure,
  withGuess,
  withOrigin,
  withoutConstant
} from "./value.js";

export interface ResolverOptions {
  /** Whether the file calls `eval`, which can declare or assign any name. */
  callsEval(): boolean;
  /** What the host's `define` replaces. */
  constants?: Constants;
  /** Read the assignments even to a variable that is unknown from the start, which is slower. */
  isThorough?: boolean;
}

/** Past this depth a value is unknown, and so gets every guard. That keeps a long chain cheap. */
const MOST_DEPTH = 32;

const isWhollyUnknown = ({ values }: Resolved): boolean =>
  values.some(({ type, guards }) => type === "unknown" && !guards);

export class Resolver {
  /** Undefined while the answer is being worked out. */
  readonly #variables = new Map<Binding, Resolved | undefined>();
  #depth = 0;

  constructor(private readonly options: ResolverOptions) {}

  resolve(node: Node, scope: Scope): Resolved {
    if (isTransparent(node))
      return typed(this.resolve(node.expression, scope), node.typeAnnotation);
    if (this.#depth === MOST_DEPTH) return UNKNOWN;
    this.#depth++;
    const resolved = this.#expression(node, scope);
    this.#depth--;
    return resolved;
  }

  #expression(node: Node, scope: Scope): Resolved {
    const anyOf = (...nodes: Node[]): Resolved =>
      union(nodes.map((one) => this.resolve(one, scope)));
    const made = (resolved: Resolved): Resolved => withOrigin(resolved, { node, scope, keys: [] });
    switch (node.type) {
      case "Identifier":
        return this.#name(node, scope);
      case "ConditionalExpression":
        return anyOf(node.consequent, node.alternate);
      case "LogicalExpression":
        return anyOf(node.left, node.right);
      case "SequenceExpression":
        return anyOf(node.expressions[node.expressions.length - 1]);
      case "AssignmentExpression":
        return node.operator === "=" ? anyOf(node.right) : union([UNKNOWN, anyOf(node.right)]);
      case "MemberExpression":
      case "OptionalMemberExpression":
        return made(this.#member(node, this.resolve(node.object, scope), scope));
      case "CallExpression":
      case "OptionalCallExpression":
      case "NewExpression":
      case "TaggedTemplateExpression":
        return this.#call(node, scope);
      case "ClassDeclaration":
      case "ClassExpression":
        return made(subclassOf(node.superClass ? this.resolve(node.superClass, scope) : UNKNOWN));
      default:
        return made(literalOf(node));
    }
  }

  #member(node: Member, owner: Resolved, scope: Scope): Resolved {
    const key = nameOf(node);
    const { constant } = owner;
    if (key === "length" && typeof constant?.value === "string")
      return {
        ...only({ type: "other" }),
        constant: { ...constant, value: constant.value.length }
      };
    return changed(readProperty(owner, key), { constant: this.#defined(node, scope) });
  }

  #call(node: Invocation, scope: Scope): Resolved {
    const resolve = (other: Node): Resolved => this.resolve(other, scope);
    const target = unwrap("tag" in node ? node.tag : node.callee);
    const [first] = isCall(node) ? node.arguments : [];
    const mark = first && nameOf(target);
    const guards = RECEIVER_MARKS.get(mark);
    if (guards) return throughGuard(resolve(first), guards);
    if (mark === MARKS.text) return withoutConstant(resolve(first));
    if (mark === MARKS.literal) return only({ type: "other", origin: { node, scope, keys: [] } });

    const receiver = isMember(target) ? resolve(target.object) : undefined;
    // Most callees are declared functions, and to prove one unchanged would read its whole scope.
    const isDeclared =
      scope.lookUp(identifierName(target) ?? "")?.declarations[0].kind === "function";
    const resolveName = (): Resolved => (isDeclared ? UNKNOWN : resolve(target));
    const callee = receiver ? this.#member(target as Member, receiver, scope) : resolveName();

    const result = resultOf(node, target, callee, receiver, resolve);
    return withOrigin(result, { node, scope, keys: [] });
  }

  #defined(node: Node, scope: Scope): Constant | undefined {
    const { constants } = this.options;
    const path = constants && dottedPath(node);
    if (!path || !Object.hasOwn(constants, path.text) || scope.lookUp(path.root ?? ""))
      return undefined;
    const value = constants[path.text];
    return value === null ? undefined : { value, isDefined: true };
  }

  #name(node: Identifier, scope: Scope): Resolved {
    const binding = scope.lookUp(node.name);
    const here = (resolved: Resolved): Resolved => withOrigin(resolved, { node, scope, keys: [] });
    const resolved = binding
      ? (this.#variable(binding) ?? here(UNKNOWN))
      : here(changed(globalNamed(node.name), { constant: this.#defined(node, scope) }));
    const mayBeHidden = (): boolean => scope.mayHideNames || this.options.callsEval();
    return resolved.isCertain && mayBeHidden() ? unsure(resolved) : resolved;
  }

  /** Undefined for a variable whose value is made from itself. */
  #variable(binding: Binding): Resolved | undefined {
    if (!this.#variables.has(binding)) {
      this.#variables.set(binding, undefined);
      const resolved = this.#everyValueOf(binding);
      const variables = [binding, ...(resolved.variables ?? [])];
      this.#variables.set(binding, changed(resolved, { variables }));
    }
    return this.#variables.get(binding);
  }

  #everyValueOf(binding: Binding): Resolved {
    const { name, declarations, scope } = binding;
    const isFixed = declarations.every(({ isConstant }) => isConstant);
    const all = this.#firstValuesOf(binding);
    const isWorthReading = this.options.isThorough || !all.some(isWhollyUnknown);
    const writes = !isFixed && isWorthReading ? scope.writesTo(name) : [];
    for (const write of writes.slice(0, MOST_VALUES)) all.push(this.#written(write, binding));
    if (Math.max(declarations.length, writes.length) > MOST_VALUES) all.push(UNKNOWN);

    // An object can be changed after it is stored, and compares equal to no literal.
    const isSingle = all.length === 1 && typeof all[0].constant?.value !== "object";
    let resolved = isSingle ? all[0] : union(all);
    // A name that holds nothing is there to be assigned, if only by a component's template.
    const isEmpty = resolved.values.every(({ type }) => type === "nullish");
    if (isEmpty || (!isFixed && scope.isOfClassicScript())) resolved = unsure(resolved);
    if (TAKEN_BY_NAME.has(name) && isWhollyUnknown(resolved))
      resolved = withGuess(resolved, { type: "global", name });
    return declarations.reduce((sofar, { annotation }) => typed(sofar, annotation), resolved);
  }

  #firstValuesOf(binding: Binding): Resolved[] {
    const { name, declarations, scope } = binding;
    const all = declarations.slice(0, MOST_VALUES).map((one) => this.#firstValueOf(one, binding));
    // `function f(a) { var a; }` starts with the parameter's value.
    const parameter = scope.parameterHiddenBy(name);
    return parameter ? [...all, this.#variable(parameter) ?? UNKNOWN] : all;
  }

  /** What one write gives the variable. Only `name = value` and its like say that. */
  #written(write: Path, { name, scope }: Binding): Resolved {
    const { node } = write;
    const isPlain = node.type === "AssignmentExpression" && isIdentifier(unwrap(node.left), name);
    return isPlain ? this.resolve(node, scope.scopeAt(write)) : UNKNOWN;
  }

  #firstValueOf(declaration: Declaration, { name, scope }: Binding): Resolved {
    const { kind, init, keys = [], specifier = "", place } = declaration;
    if (init) {
      const at = place ? scope.scopeAt(place) : scope;
      const whole = this.resolve(init, at);
      if (keys.length === 0) return whole;
      return withOrigin(keys.reduce(readProperty, whole), { node: init, scope: at, keys });
    }
    switch (kind) {
      case "import":
        return only({ type: keys.length === 0 ? "other" : "unknown", origin: { specifier, keys } });
      case "parameter": {
        const given = scope.argumentFor(name);
        return given ? unsure(union([this.resolve(given, scope.parent as Scope)])) : UNKNOWN;
      }
      case "rest":
        return only({ type: "array" });
      case "variable":
        return only({ type: "nullish" });
      default:
        return UNKNOWN;
    }
  }
}

/** A type may lie, so all that it can do is suggest a string. */
function typed(resolved: Resolved, type: Node | null | undefined): Resolved {
  while (type && "typeAnnotation" in type) type = type.typeAnnotation;
  const isString = type?.type === "TSStringKeyword" || type?.type === "StringTypeAnnotation";
  return isString ? withGuess(resolved, { type: "string" }) : resolved;
}
