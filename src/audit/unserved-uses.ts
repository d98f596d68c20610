// The rules for what is only named: a use of something that the targets lack and nothing serves.
import type { Analysis } from "../analysis/analyze-file.js";
import { builtInHoldersOf } from "../analysis/instances.js";
import { sourceOfDestructuring } from "../analysis/destructuring.js";
import { usesOfVariableHolding } from "../analysis/references.js";
import { isCalling, useOf } from "../analysis/usage.js";
import { DISTINCTIVE_METHODS, GETTERS } from "../catalogue/features.js";
import type { Lacking, Unserved } from "../config/unserved.js";
import type { Finding } from "../rules/site.js";
import {
  type Identifier,
  identifierName,
  isCapitalized,
  isMember,
  isOptionalLink,
  isProperty,
  isUnary,
  type Member,
  nameOf,
  type Node,
  type ObjectNode
} from "../syntax/node.js";
import { isHead, isReference, roleOf } from "../syntax/role.js";
import { childPath, type Path } from "../syntax/walk.js";
import type { RegExpUse, Travel } from "./regexp-uses.js";
import { FAILS_LATE } from "../catalogue/syntax.js";
import { syntaxOf } from "./syntax-features.js";

export interface UnservedUse {
  path: Path;
  key: Node;
  lacking: Lacking;
  /** It is refused when its file is parsed, so no test can protect it. */
  isEarly?: boolean;
  /** It has its helper, which some targets cannot use. */
  isServed?: boolean;
  travel?: Travel;
  /** Set if only the method's name suggests that this receiver is the built-in. */
  unknownReceiver?: Path;
}

/** Libraries have these names too, so only a `Set` as the argument shows that the built-in is meant. */
const TAKE_SET = new Set(["union", "intersection", "difference"]);

const isUsedAtOnce = (path: Path): boolean =>
  isHead(roleOf(path)) && !isOptionalLink(roleOf(path).parent.node);

export class UnservedUses {
  constructor(
    private readonly file: Analysis,
    private readonly unserved: Unserved,
    private readonly namesSyntax: boolean
  ) {}

  usesAt(path: Path): UnservedUse[] {
    const { node } = path;
    const name = isMember(node) ? nameOf(node) : identifierName(node);
    const isWanted = this.unserved.named(name ?? "").length > 0;
    if (node.type === "Identifier") return isWanted ? this.#bareName(path as Path<Identifier>) : [];
    if (isMember(node)) return isWanted ? this.#member(path as Path<Member>) : [];
    return [
      ...(node.type === "ObjectPattern" ? this.#destructuring(path as Path<ObjectNode>) : []),
      ...this.#loopOverStream(path),
      ...this.#syntax(path)
    ];
  }

  /** What the ponyfill of a site takes from the engine. */
  neededBy({ guards, path, key }: Finding): UnservedUse[] {
    return this.#use(guards[0].needs ?? "", path, key);
  }

  usesOfRegExps(found: RegExpUse[]): UnservedUse[] {
    const { beyondHelp } = this.unserved;
    return found.flatMap(({ feature, ...use }) => {
      const lacking = this.unserved.get(feature);
      // What the helper cannot mend at all is not mended by `include` either.
      const hasHelper = use.isServed || use.travel?.helpers.length;
      const failsIn = (id: string): boolean =>
        use.isServed ? beyondHelp.includes(id) : !beyondHelp.includes(id);
      const browsers = hasHelper ? lacking?.browsers.filter(failsIn) : lacking?.browsers;
      return lacking && browsers?.length
        ? { ...use, key: use.path.node, lacking: { ...lacking, browsers } }
        : [];
    });
  }

  #use(fullName: string, path: Path, key: Node): UnservedUse[] {
    const lacking = this.unserved.get(fullName);
    return lacking ? [{ path, key, lacking }] : [];
  }

  #syntax(path: Path): UnservedUse[] {
    return (this.namesSyntax ? syntaxOf(path, this.file.scopeAt) : [])
      .flatMap((name) => this.#use(name, path, path.node))
      .map((use) => ({ ...use, isEarly: !FAILS_LATE.includes(use.lacking.fullName) }));
  }

  #loopOverStream(path: Path): UnservedUse[] {
    const { node } = path;
    if (node.type !== "ForOfStatement" || !node.await) return [];
    const isStream = this.#builtInHoldersAt(node.right, path).includes("ReadableStream.prototype");
    return isStream ? this.#use("ReadableStream.prototype.values", path, node.right) : [];
  }

  #bareName(path: Path<Identifier>): UnservedUse[] {
    const { node } = path;
    if (!isReference(path) || this.file.scopeAt(path).lookUp(node.name)) return [];
    const { is, parent } = roleOf(path);
    const isConstructed = is === "constructor" || path.key === "superClass";
    return [
      ...(isConstructed ? this.#use(`new ${node.name}`, path, node) : []),
      ...(isUnary(parent.node, "typeof") ? [] : this.#use(node.name, path, node))
    ];
  }

  #member(path: Path<Member>): UnservedUse[] {
    const { object, property } = path.node;
    const use = useOf(path);
    if (use === "write" || use === "test") return [];
    const named = this.unserved.named(nameOf(path.node) ?? "");
    // To read what is missing throws nothing. To use it does.
    const isCalled = isUsedAtOnce(path) && isCalling(use);
    const holders = this.#builtInHoldersAt(object, path);
    const isMeant = ({ kind, holder, fullName }: Lacking): boolean => {
      if (kind === "constructor") return holders.includes("") && use === "construct";
      if (!holders.includes(holder)) return false;
      if (kind === "instance" && nameOf(object) !== "prototype")
        return isUsedAtOnce(path) || GETTERS.has(fullName);
      // What a page's objects have is mostly data, which may be passed on though it is undefined.
      return (
        isUsedAtOnce(path) || this.#isStoredForUse(path, kind === "static" && isCapitalized(holder))
      );
    };
    const meant = named.find(isMeant);
    const lacking = meant ?? named.find((one) => isCalled && this.#isLikely(path, one, holders));
    if (!lacking || this.#isGuarded(path)) return [];
    const unknownReceiver = meant ? undefined : childPath(path, "object");
    return [{ path, key: property, lacking, unknownReceiver }];
  }

  /** By the method's name alone, or by what it is given, as in `tags.union(new Set(more))`. */
  #isLikely(path: Path<Member>, { kind, name, holder }: Lacking, holders: string[]): boolean {
    const { object } = path.node;
    if (kind !== "instance" || object.type === "Super" || holders.includes("Iterator.prototype"))
      return false;
    const role = roleOf(path);
    const given = role.is === "callee" ? role.parent.node.arguments : [];
    const isDistinctive = DISTINCTIVE_METHODS.has(name) && holder !== "Iterator.prototype";
    const takesSet = holder === "Set.prototype" && TAKE_SET.has(name);
    if (!isDistinctive && !(takesSet && this.#isOneSet(given, path))) return false;
    const { values, isCertain } = this.file.resolve(object, path);
    return !isCertain && !values.every(({ type }) => type === "other" || type === "string");
  }

  #isOneSet(given: Node[], at: Path): boolean {
    return given.length === 1 && this.#builtInHoldersAt(given[0], at).includes("Set.prototype");
  }

  /** Whatever the options are now. */
  #isGuarded(path: Path<Member>): boolean {
    return this.file.resolve(path.node.object, path).values.some(({ guards }) => guards);
  }

  /** Not `isNative(Object.assign)`, `typeof Array.from` or `var assign = Object.assign; if (!assign) …`. */
  #isStoredForUse(path: Path, isStaticMethod: boolean): boolean {
    const role = roleOf(path);
    if (role.is === "initializer") {
      const uses = usesOfVariableHolding(path, this.file.scopeAt);
      const isTest = (use: Path): boolean =>
        useOf(use) === "test" || (isHead(roleOf(use)) && !isUsedAtOnce(use));
      return uses.some(isUsedAtOnce) && !uses.some(isTest);
    }
    // `list.map(Object.fromEntries)`
    return (
      isStaticMethod &&
      role.is === "argument" &&
      isMember(role.parent.node.callee) &&
      useOf(role.parent) !== "test"
    );
  }

  /** `const { fromAsync } = Array` */
  #destructuring(path: Path<ObjectNode>): UnservedUse[] {
    return path.node.properties.filter(isProperty).flatMap((property) => {
      const named = this.unserved.named(nameOf(property) ?? "");
      const given = named.length > 0 && sourceOfDestructuring(path, this.file)?.given;
      const name = identifierName(property.value);
      if (!given || !name || given.values.some(({ guards }) => guards)) return [];
      const holders = builtInHoldersOf(given, this.file.resolver);
      const lacking = named.find(
        ({ holder, kind }) => kind !== "constructor" && holders.includes(holder)
      );
      if (!lacking) return [];
      const uses = this.file.scopeAt(path).lookUp(name)?.scope.usesOf(name, isReference) ?? [];
      const isUntested = uses.length > 0 && !uses.some((use) => useOf(use) === "test");
      return isUntested ? { path, key: property.key, lacking } : [];
    });
  }

  #builtInHoldersAt(node: Node, at: Path): string[] {
    return builtInHoldersOf(this.file.resolve(node, at), this.file.resolver);
  }
}
