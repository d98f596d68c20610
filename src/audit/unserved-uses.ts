// The rules for what is only named: a use of something that the targets lack and nothing serves.
// A false alarm teaches people to turn the report off, so here a likely test is enough to stay silent.
import type { Analysis } from "../analysis/analyze-file.js";
import { testsAbove } from "../analysis/feature-tests.js";
import { builtInHoldersOf } from "../analysis/instances.js";
import { sourceOfDestructuring } from "../analysis/destructuring.js";
import { usesOfVariableHolding } from "../analysis/references.js";
import { isCalling, useOf } from "../analysis/usage.js";
import { DISTINCTIVE_METHODS } from "../catalogue/features.js";
import type { Lacking, Unserved } from "../config/unserved.js";
import type { Finding } from "../rules/site.js";
import {
  type Identifier,
  identifierName,
  isFunction,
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
import { memoize } from "../util/memoize.js";
import type { LikelyTests } from "./likely-tests.js";
import { describeReceiver, isOwnObject, type Receiver } from "./receivers.js";
import { NO_HELPER } from "./regexp-helpers.js";
import type { RegExpUse, Travel } from "./regexp-uses.js";
import { syntaxOf } from "./syntax-features.js";
import { vouchesFor } from "./vouching.js";

export interface UnservedUse {
  path: Path;
  key: Node;
  lacking: Lacking;
  /** It is refused when its file is parsed, so no test can protect it. */
  isEarly?: boolean;
  /** It has its helper, which some targets cannot use. */
  isServed?: boolean;
  travel?: Travel;
  receiver?: Receiver;
}

/** One use of each kind of syntax in so many characters is enough to name every package. */
const SYNTAX_EVERY = 1000;

/** Libraries have these names too, so only a `Set` as the argument shows that the built-in is meant. */
const TAKE_SET = new Set(["union", "intersection", "difference"]);
/** `findLast`, `flatMap` and their like, which libraries have as functions that take the list first. */
const ALSO_IN_LIBRARIES = /^(find|flat)/;

const isUsedAtOnce = (path: Path): boolean =>
  isHead(roleOf(path)) && !isOptionalLink(roleOf(path).parent.node);

export class UnservedUses {
  /** For each kind of syntax, the offset from which it is looked at again. */
  readonly #nextSyntax = new Map<string, number>();
  /** The features of regular expressions that the file tries out in a `try`. */
  readonly #tried = new Set<string>();

  constructor(
    private readonly file: Analysis,
    private readonly tests: LikelyTests,
    private readonly unserved: Unserved,
    private readonly syntaxToName: readonly string[]
  ) {}

  /** `hasEnough` tells which features need no more uses, which saves looking at their names. */
  usesAt(path: Path, hasEnough: (fullName: string) => boolean): UnservedUse[] {
    const { node } = path;
    const name = isMember(node) ? nameOf(node) : identifierName(node);
    const isWanted = this.unserved.named(name ?? "").some(({ fullName }) => !hasEnough(fullName));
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
      if (lacking && this.tests.isCaught(use.path)) this.#tried.add(feature);
      // What the helper cannot mend at all is not mended by `include` either.
      const hasHelper = use.isServed || (use.travel && use.travel.helper !== NO_HELPER);
      const failsIn = (id: string): boolean =>
        use.isServed ? beyondHelp.includes(id) : !beyondHelp.includes(id);
      const browsers = hasHelper ? lacking?.browsers.filter(failsIn) : lacking?.browsers;
      return lacking && browsers?.length
        ? { ...use, key: use.path.node, lacking: { ...lacking, browsers } }
        : [];
    });
  }

  isTested({ path, lacking, isEarly }: UnservedUse): boolean {
    if (isEarly) return false;
    // A regular expression's feature is tested by trying it, and the result is kept anywhere.
    const isChosen = this.#tried.has(lacking.fullName) && testsAbove(path).length > 0;
    return isChosen || this.tests.precede(path, this.#vouchesFor(lacking));
  }

  #use(fullName: string, path: Path, key: Node): UnservedUse[] {
    const lacking = this.unserved.get(fullName);
    return lacking ? [{ path, key, lacking }] : [];
  }

  readonly #vouchesFor = memoize((lacking: Lacking) =>
    vouchesFor(lacking, this.unserved, this.file.code)
  );

  #syntax(path: Path): UnservedUse[] {
    const { node } = path;
    const uses: UnservedUse[] = [];
    for (const name of syntaxOf(path, this.file.scopeAt)) {
      if (!this.syntaxToName.includes(name)) continue;
      if (node.start < (this.#nextSyntax.get(name) ?? 0)) continue;
      this.#nextSyntax.set(name, node.start + SYNTAX_EVERY);
      uses.push(...this.#use(name, path, node).map((use) => ({ ...use, isEarly: true })));
    }
    return uses;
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
    const isMeant = ({ kind, holder }: Lacking): boolean => {
      if (kind === "constructor") return holders.includes("") && use === "construct";
      if (!holders.includes(holder)) return false;
      if (kind === "instance" && nameOf(object) !== "prototype") return isCalled;
      return isUsedAtOnce(path) || this.#isStoredForUse(path, kind);
    };
    const meant = named.find(isMeant);
    const lacking = meant ?? named.find((one) => isCalled && this.#isLikely(path, one, holders));
    if (!lacking || this.#isServed(path, lacking)) return [];
    const receiver = meant
      ? undefined
      : describeReceiver(childPath(path, "object"), lacking.name, this.file);
    return [{ path, key: property, lacking, receiver }];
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
    // A library's `_.findLast(list, f)` takes the function second.
    const isOfLibrary = given.length > 1 && !isFunction(given[0]) && ALSO_IN_LIBRARIES.test(name);
    return !isOfLibrary && this.#mayBeBuiltInObject(childPath(path, "object"), name);
  }

  #isOneSet(given: Node[], at: Path): boolean {
    return given.length === 1 && this.#builtInHoldersAt(given[0], at).includes("Set.prototype");
  }

  #mayBeBuiltInObject(receiver: Path, method: string): boolean {
    const { values, isCertain } = this.file.resolve(receiver.node, receiver);
    if (isCertain || values.every(({ type }) => type === "other" || type === "string"))
      return false;
    return !isOwnObject(receiver, method, this.file);
  }

  /** It is guarded, whatever the options are now, or only a method of the same name leads to it. */
  #isServed(path: Path<Member>, { name, kind }: Lacking): boolean {
    const { resolve, scopeAt } = this.file;
    if (resolve(path.node.object, path).values.some(({ guards }) => guards)) return true;
    let scope = scopeAt(path);
    while (scope.parent && !isFunction(scope.path.node)) scope = scope.parent;
    const methodName = identifierName(Reflect.get(scope.path.parent?.node ?? {}, "key"));
    return kind === "instance" && methodName === name;
  }

  /** Not `isNative(Object.assign)`, `typeof Array.from` or `var assign = Object.assign; if (!assign) …`. */
  #isStoredForUse(path: Path, kind: Lacking["kind"]): boolean {
    const role = roleOf(path);
    if (role.is === "initializer") {
      const uses = usesOfVariableHolding(path, this.file.scopeAt);
      return uses.some(isUsedAtOnce) && !uses.some((use) => useOf(use) === "test");
    }
    // `list.map(Object.fromEntries)`
    return (
      kind === "static" &&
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
