// Where a value goes next from the place where it stands.
import { SEND_FUNCTIONS, TAKE_FUNCTION_TEXT } from "../catalogue/names.js";
import type { Member, Node, LoopOverValues, Call } from "../syntax/node-types.js";
import {
  type ChildKeys,
  nameOf,
  identifierName,
  isFunction,
  lastNameOf,
  literalText,
  unwrap,
  isMember,
  isProperty,
  isClass
} from "../syntax/node.js";
import { roleOf, type Role, isReference } from "../syntax/role.js";
import { type Path, closest, walk } from "../syntax/walk.js";
import type { Scope } from "./scope.js";

export interface FlowContext {
  childKeys: ChildKeys;
  scopeAt(path: Path): Scope;
}

/** A property's name, or one of the three below. */
export type Key = string;
export const ANY_KEY = "[key]";
export const ITEM = "[item]";
/** A function holds what it returns. */
export const RESULT = "()";

export const TEXT = "text";
/** The text of each function that the value holds is taken. */
export const SENT = "sent";

/** The value is taken out of containers by `drops`, put into others by `adds`, and goes `to` these places. */
export interface Step {
  drops?: Key[];
  adds?: Key[];
  to: typeof TEXT | typeof SENT | (() => Path[]);
}

const TO_TEXT: Step[] = [{ to: TEXT }];

const onTo = (place: Path, keys?: Omit<Step, "to">): Step[] => [{ ...keys, to: () => [place] }];

const after = (drops: Key[], steps: Step[]): Step[] =>
  steps.map((step) => ({ ...step, drops: [...drops, ...(step.drops ?? [])] }));

const inside = (adds: Key[], steps: Step[]): Step[] =>
  steps.map((step) => ({ ...step, adds: [...(step.adds ?? []), ...adds] }));

/** Undefined for a private name. */
const keyOf = (member: Member): Key | undefined =>
  nameOf(member) ?? (member.computed ? ANY_KEY : undefined);

/** A property, a method or a field. Babel's methods have no `value`, but are functions themselves. */
type Definition = Node & { key?: Node; computed?: boolean; kind?: string; value?: Node | null };

const definedName = ({ key, computed }: Definition): string | undefined =>
  key && ((computed ? undefined : identifierName(key)) ?? literalText(key));

export class Flows {
  readonly #usesOfThis = new Map<Node, Path[]>();

  constructor(
    private readonly file: FlowContext,
    private readonly hasPool: () => boolean
  ) {}

  /** For a function or a class, by its place and by its own name. */
  ofCode(path: Path): Step[] {
    const { node } = path;
    const name = "id" in node ? identifierName(node.id) : undefined;
    const declaredAt = node.type.endsWith("Declaration") ? (path.parent as Path) : path;
    return [...onTo(path), ...(name ? this.#toVariable(name, declaredAt) : [])];
  }

  from(path: Path): Step[] {
    const role = roleOf(path);
    // Babel's methods are ESTree's values of properties.
    if ("key" in path.node) return this.#ofDefinition(path);
    switch (role.is) {
      case "object":
        return this.#ofObject(role.parent);
      case "left":
      case "right":
        if (role.parent.node.type === "LogicalExpression") return onTo(role.parent);
        return role.parent.node.operator === "+" ? TO_TEXT : [];
      case "branch":
        return onTo(role.parent);
      case "in template":
        return isReadByTag(role.parent) ? [] : TO_TEXT;
      case "argument":
        return this.#ofArgument(role.parent, role.index);
      case "callee":
        return onTo(role.parent, { drops: [RESULT] });
      case "element":
        return onTo(role.parent, { adds: [ITEM] });
      default:
        return this.#ofStored(role);
    }
  }

  #ofStored(role: Role): Step[] {
    const { node } = role.parent;
    switch (role.is) {
      case "initializer":
        return this.#toTarget(role.parent.node.id, role.parent);
      case "assigned":
        return this.#toTarget(role.parent.node.left, role.parent);
      case "looped over": {
        const { left } = node as LoopOverValues;
        const target = left.type === "VariableDeclaration" ? left.declarations[0].id : left;
        return after([ITEM], this.#toTarget(target, role.parent));
      }
      case "returned":
      case "function body": {
        const owner = closest(role.parent, isFunction);
        return owner ? inside([RESULT], this.ofCode(owner)) : [];
      }
      case "property value":
      case "other":
        if (node.type === "NewExpression") return lastNameOf(node.callee) === "Blob" ? TO_TEXT : [];
        return "key" in node ? this.#ofDefinition(role.parent) : [];
      default:
        return [];
    }
  }

  /** For the value of a property, a method or a field. */
  #ofDefinition(member: Path): Step[] {
    const { kind } = member.node as Definition;
    const name = definedName(member.node as Definition);
    const holder = member.parent as Path;
    if (kind === "get" || kind === "set" || kind === "constructor") return [];
    if (holder.node.type === "ObjectExpression") return onTo(holder, { adds: [name ?? ANY_KEY] });
    if (!name || holder.node.type !== "ClassBody") return [];
    return inside([name], [...this.#toThis(holder), ...this.ofCode(holder.parent as Path)]);
  }

  #ofObject(member: Path<Member>): Step[] {
    const key = keyOf(member.node);
    if (key === "toString" || key === "join") return TO_TEXT;
    const role = roleOf(member);
    // `list.map(callback)` and its like.
    const [callback] = role.is === "callee" ? role.parent.node.arguments : [];
    const ofItems = callback ? after([ITEM], this.#toParameter(callback, 0, member)) : [];
    return [...(key ? onTo(member, { drops: [key] }) : []), ...ofItems];
  }

  #ofArgument(call: Path<Call>, index: number): Step[] {
    const callee = unwrap(call.node.callee);
    const name = lastNameOf(callee) ?? "";
    const withOwner = isMember(callee) ? `${lastNameOf(callee.object)}.${name}` : name;
    if (SEND_FUNCTIONS.has(name)) return [{ to: SENT }];
    if (TAKE_FUNCTION_TEXT.has(name) || TAKE_FUNCTION_TEXT.has(withOwner)) return TO_TEXT;
    if (name === "exec" && this.hasPool()) return TO_TEXT;
    if (withOwner === "Object.values") return onTo(call, { drops: [ANY_KEY], adds: [ITEM] });
    if (withOwner === "Object.entries") return onTo(call, { drops: [ANY_KEY], adds: [ITEM, ITEM] });
    if (isMember(callee) && name === "push")
      return inside([ITEM], this.#toTarget(callee.object, call));
    if (isMember(callee) && unwrap(callee.object).type === "ThisExpression")
      return this.#toParameterOfMethod(name, index, call);
    return this.#toParameter(callee, index, call);
  }

  #toParameterOfMethod(name: string, index: number, call: Path): Step[] {
    const owner = closest(call, isClass);
    const members = (owner?.node as { body: { body: Definition[] } } | undefined)?.body.body ?? [];
    return members
      .filter((member) => definedName(member) === name)
      .flatMap((member) => this.#toParameter(member.value ?? member, index, owner as Path));
  }

  /** `callee` is a function, or the name of one of the file's own. */
  #toParameter(callee: Node, index: number, at: Path): Step[] {
    const name = identifierName(unwrap(callee));
    if (name === "String") return TO_TEXT;
    const scope = this.file.scopeAt(at);
    const binding = name ? scope.lookUp(name) : undefined;
    if (index === 0 && SEND_FUNCTIONS.has(binding?.declarations[0].specifier ?? ""))
      return [{ to: SENT }];
    const declared = binding?.declarations.flatMap(({ init, keys }) =>
      keys?.length ? [] : (init ?? [])
    );
    return (declared ?? [callee]).map(unwrap).flatMap((owner) => {
      const parameter = isFunction(owner) && owner.params[index];
      const path = parameter && (binding?.scope ?? scope).pathTo(owner);
      return path ? this.#toTarget(parameter, path) : [];
    });
  }

  /** For what is assigned to a variable, a member or a pattern. */
  #toTarget(wrapped: Node, at: Path): Step[] {
    const target = unwrap(wrapped);
    if (target.type === "Identifier") return this.#toVariable(target.name, at);
    if (target.type === "AssignmentPattern") return this.#toTarget(target.left, at);
    if (target.type === "ThisExpression") return this.#toThis(at);
    if (isMember(target)) {
      const key = keyOf(target);
      return key ? inside([key], this.#toTarget(target.object, at)) : [];
    }
    if (target.type === "ArrayPattern")
      return after(
        [ITEM],
        target.elements.flatMap((one) => (one ? this.#toTarget(one, at) : []))
      );
    const properties = target.type === "ObjectPattern" ? target.properties.filter(isProperty) : [];
    return properties.flatMap((one) =>
      after([nameOf(one) ?? ANY_KEY], this.#toTarget(one.value, at))
    );
  }

  #toVariable(name: string, at: Path): Step[] {
    const to = (): Path[] =>
      this.file.scopeAt(at).lookUp(name)?.scope.usesOf(name, isReference) ?? [];
    return [{ to }];
  }

  /** Each `this` of a class counts as one value, and so does each `this` outside all classes. */
  #toThis(at: Path): Step[] {
    const isOwner = (node: Node): boolean => isClass(node) || node.type === "Program";
    const to = (): Path[] => {
      const owner = closest(at, isOwner) as Path;
      if (!this.#usesOfThis.has(owner.node)) {
        const uses: Path[] = [];
        walk(owner, this.file.childKeys, (path) => {
          if (path.node.type === "ThisExpression") uses.push(path);
          return path === owner || !isOwner(path.node);
        });
        this.#usesOfThis.set(owner.node, uses);
      }
      return this.#usesOfThis.get(owner.node) as Path[];
    };
    return [{ to }];
  }
}

/** A tag is given the function itself, as styled-components' is. `String.raw` alone takes its text. */
function isReadByTag({ parent }: Path): boolean {
  return parent?.node.type === "TaggedTemplateExpression" && nameOf(parent.node.tag) !== "raw";
}
