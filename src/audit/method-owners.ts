// Which objects and modules of a finished file have a lacking name as a method of their own.
import type { Analysis } from "../analysis/analyze-file.js";
import type { Scope } from "../analysis/scope.js";
import { type Place, presentIn, type Value, directMakerOf } from "../analysis/value.js";
import type { Node } from "../syntax/node-types.js";
import {
  unwrap,
  isCall,
  propertyOf,
  isFunction,
  isClass,
  isMember,
  nameOf,
  isProperty,
  dottedPath
} from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import { type Path, closest, childPath } from "../syntax/walk.js";
import { addTo } from "../util/add-to.js";
import {
  addressesOfModuleAround,
  addressOfMethod,
  exportsOf,
  addressOfResult,
  addressOfExport
} from "./addresses.js";
import { methodDefinedAt, mayBeExport, mayBeFunction } from "./method-definitions.js";
import { placeOf, makersOf } from "./receivers.js";
import type { Facts } from "./use.js";
import { wrappedModulesOf, loadersPassedOnBy } from "./wrapped-modules.js";

/** Past this many steps, an object is taken to have no such method, and so its call is reported. */
const MOST_STEPS = 6;

export class MethodOwners {
  readonly #definitions = new Map<string, Path[]>();

  /** `visited` are the nodes that hold a word which was searched for. */
  constructor(
    private readonly file: Analysis,
    visited: Path[],
    isLacking: (name: string) => boolean
  ) {
    for (const path of visited) {
      const name = methodDefinedAt(path, file.code);
      if (name && isLacking(name)) addTo(this.#definitions, name, path);
    }
  }

  isOwn(receiver: Path, method: string): boolean {
    return unwrap(receiver.node).type === "ThisExpression"
      ? this.#thisOwns(receiver, method)
      : this.#owns(placeOf(receiver, this.file), method, MOST_STEPS);
  }

  facts(): Pick<Facts, "ownMethods" | "offeredMethods"> {
    const offered = [...this.#definitions].flatMap(([method, definitions]) =>
      [
        ...definitions.filter(mayBeExport).flatMap(addressesOfModuleAround),
        ...this.#exportsWith(method)
      ].map((address) => addressOfMethod(address, method))
    );
    return { ownMethods: new Set(this.#definitions.keys()), offeredMethods: new Set(offered) };
  }

  #exportsWith(method: string): string[] {
    const { program, filename, scopeAt } = this.file;
    return exportsOf(program.node).flatMap(({ name, local }) => {
      const place = { node: local, scope: scopeAt(program) };
      if (this.#loadsModuleWith(place, method, MOST_STEPS))
        return addressOfResult(addressOfExport(filename, name));
      return this.#owns(place, method, MOST_STEPS) ? addressOfExport(filename, name) : [];
    });
  }

  #owns(place: Place, method: string, steps: number): boolean {
    const present = presentIn(this.file.resolver.resolve(place.node, place.scope));
    const isOwner = (value: Value): boolean => {
      const maker = value.type === "unknown" ? directMakerOf(value) : undefined;
      return (
        value.type === "other" ||
        (maker !== undefined && this.#makesOwner(maker, method, steps - 1))
      );
    };
    return steps > 0 && present.length > 0 && present.every(isOwner);
  }

  #makesOwner(maker: Place, method: string, steps: number): boolean {
    const { node, scope } = maker;
    if (steps <= 0) return false;
    if (isCall(node) && node.arguments.length === 0)
      return this.#loadsModuleWith({ node: node.callee, scope }, method, steps);
    // `toESM(requireTools())`
    const viewed = isCall(node) ? makersOf({ node: node.arguments[0], scope }, this.file) : [];
    if (viewed.some((one) => isCall(one.node) && this.#makesOwner(one, method, steps - 1)))
      return true;
    const value = propertyOf(objectBehind(maker, this.file, steps)?.node, method);
    return value !== undefined && mayBeFunction(value);
  }

  /** Whether a call of this function gives a CommonJS module, or a plain object, with the method. */
  #loadsModuleWith(loader: Place, method: string, steps: number): boolean {
    const definitions = this.#definitions.get(method)?.filter(mayBeExport) ?? [];
    if (steps <= 0 || definitions.length === 0) return false;
    return wrappedModulesOf(loader, this.file).some(
      (module) =>
        definitions.some(
          ({ node }) => module.node.start <= node.start && node.end <= module.node.end
        ) ||
        loadersPassedOnBy(module, this.file).some((next) =>
          this.#loadsModuleWith(next, method, steps - 1)
        )
    );
  }

  #thisOwns(receiver: Path, method: string): boolean {
    const hasOwnThis = (node: Node): boolean =>
      node.type === "ClassBody" || (isFunction(node) && node.type !== "ArrowFunctionExpression");
    const around = closest(receiver, hasOwnThis);
    if (!around) return false;
    const body = [around, around.parent?.parent].find((one) => one?.node.type === "ClassBody");
    if (body?.parent) return this.#classOwns(placeOf(body.parent, this.file), method, MOST_STEPS);
    const holder = holderOfMethod(around);
    const definitions = this.#definitions.get(method) ?? [];
    return holder !== undefined && definitions.some((one) => holderOfDefinition(one) === holder);
  }

  /** A class that extends nothing is no built-in, whoever gives it the method. */
  #classOwns({ node, scope }: Place, method: string, steps: number): boolean {
    if (!isClass(node) || steps === 0) return false;
    const definitions = this.#definitions.get(method) ?? [];
    if (!node.superClass || definitions.some((one) => one.parent?.parent?.parent?.node === node))
      return true;
    const bases = makersOf({ node: node.superClass, scope }, this.file);
    return bases.length > 0 && bases.every((base) => this.#classOwns(base, method, steps - 1));
  }
}

/** The object literal behind `kit`, `kit.text` or `Object.freeze({ … })`. */
function objectBehind(place: Place, file: Analysis, steps: number): Place | undefined {
  const makers = steps > 0 ? makersOf(place, file) : [];
  if (makers.length !== 1) return undefined;
  const [{ node, scope }] = makers;
  const behind = (part: Node | undefined, at: Scope): Place | undefined =>
    part && objectBehind({ node: part, scope: at }, file, steps - 1);
  if (isCall(node)) return behind(node.arguments[0], scope);
  if (!isMember(node)) return node.type === "ObjectExpression" ? makers[0] : undefined;
  const owner = behind(node.object, scope);
  return owner && behind(propertyOf(owner.node, nameOf(node) ?? ""), owner.scope);
}

/** An object literal, or a path such as "List.prototype". */
type Holder = Node | string | undefined;

function holderOfMethod(method: Path): Holder {
  const role = roleOf(method);
  if (role.is === "property value") return holderOfDefinition(role.parent);
  return role.is === "assigned" ? holderOfDefinition(childPath(role.parent, "left")) : undefined;
}

function holderOfDefinition({ node, parent }: Path): Holder {
  if (isProperty(node)) return parent?.node;
  return isMember(node) ? dottedPath(node.object)?.text : undefined;
}
