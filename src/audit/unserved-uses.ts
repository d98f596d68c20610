// The rules for what is only named: a use of something that the targets lack and nothing serves.
// A false alarm teaches people to turn the report off, so here a likely test is enough to stay silent.
import { testsAbove } from "../analysis/feature-tests.js";
import { sourceOfPattern } from "../analysis/patterns.js";
import { usesOfHolder } from "../analysis/references.js";
import { useOf } from "../analysis/usage.js";
import { DISTINCTIVE_METHODS } from "../catalogue/features.js";
import type { Lacking, Unserved } from "../config/unserved.js";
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
import type { Bundle } from "./bundle.js";
import type { Accepts } from "./likely-tests.js";
import { NO_HELPER } from "./regexp-helpers.js";
import type { RegExpUse, Travel } from "./regexp-uses.js";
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
}

/** One use of each kind of syntax in so many characters is enough to name every package. */
const SYNTAX_EVERY = 1000;

const isUsedAtOnce = (path: Path): boolean =>
  isHead(roleOf(path)) && !isOptionalLink(roleOf(path).parent.node);

export class UnservedUses {
  readonly #found: UnservedUse[] = [];
  readonly #lastSyntax = new Map<string, number>();

  constructor(
    private readonly bundle: Bundle,
    private readonly unserved: Unserved,
    private readonly namesSyntax: boolean
  ) {}

  visit(path: Path): void {
    const { node } = path;
    if (node.type === "Identifier") this.#bareName(path as Path<Identifier>);
    else if (isMember(node)) this.#member(path as Path<Member>);
    else if (node.type === "ObjectPattern") this.#pattern(path as Path<ObjectNode>);
    else if (
      node.type === "ForOfStatement" &&
      node.await &&
      this.#holdersOf(node.right, path).includes("ReadableStream.prototype")
    )
      this.add("ReadableStream.prototype.values", path, node.right);

    for (const name of this.namesSyntax ? syntaxOf(path, this.bundle.analysis.scopeAt) : []) {
      if (!name || node.start < (this.#lastSyntax.get(name) ?? 0)) continue;
      this.#lastSyntax.set(name, node.start + SYNTAX_EVERY);
      this.add(name, path, node, true);
    }
  }

  add(fullName: string, path: Path, key: Node, isEarly = false): void {
    const lacking = this.unserved.get(fullName);
    if (lacking) this.#found.push({ path, key, lacking, isEarly });
  }

  /** Those that the program has not tested for, which can be told once the whole file is read. */
  untested(): UnservedUse[] {
    const { tests } = this.bundle;
    const probed = new Set(
      this.#found
        .filter(({ path, lacking }) => lacking.kind === "regexp" && tests.isCaught(path))
        .map(({ lacking }) => lacking.fullName)
    );
    return this.#found.filter(({ path, lacking, isEarly }) => {
      // A regular expression's feature is tested by trying it, and the result is kept anywhere.
      const isChosen = probed.has(lacking.fullName) && testsAbove(path).length > 0;
      return isEarly || !(isChosen || tests.precede(path, this.#vouchesFor(lacking)));
    });
  }

  /** A test of another built-in will do, if every target without this one is without that too. */
  #vouchesFor({ fullName, name, kind, browsers }: Lacking): Accepts {
    const says = new RegExp(`^(has|is|can|supports?).*${name}|${name}.*(support|available)`, "i");
    // `flags.weak = typeof WeakRef === "function"`
    const isSetByTest = (flag: string): boolean =>
      /^\w{4,}$/.test(flag) &&
      new RegExp(`\\b${flag}\\s*[:=](?!=)[^;]{0,80}\\b${name}\\b`).test(this.bundle.code);
    return ({ path = "", flag, isInTry }) => {
      if (isInTry) return true;
      if (flag === name) return kind === "instance";
      if (flag) return says.test(flag.replaceAll("_", "")) || isSetByTest(flag);
      const other = this.unserved.get(path)?.browsers;
      return (
        path === fullName || (other !== undefined && browsers.every((id) => other.includes(id)))
      );
    };
  }

  #bareName(path: Path<Identifier>): void {
    const { node } = path;
    if (
      this.unserved.named(node.name).length === 0 ||
      !isReference(path) ||
      this.bundle.analysis.scopeAt(path).lookUp(node.name)
    )
      return;
    const { is, parent } = roleOf(path);
    if (is === "constructor" || path.key === "superClass") this.add(`new ${node.name}`, path, node);
    if (!isUnary(parent.node, "typeof")) this.add(node.name, path, node);
  }

  #member(path: Path<Member>): void {
    const { object, property } = path.node;
    const named = this.unserved.named(nameOf(path.node) ?? "");
    const use = useOf(path);
    if (named.length === 0 || use === "write" || use === "test") return;
    // To read what is missing throws nothing. To use it does.
    const isCalled = isUsedAtOnce(path) && (use === "call" || use === "borrow");
    const holders = this.#holdersOf(object, path);
    const isMeant = ({ kind, holder }: Lacking): boolean => {
      if (kind === "constructor") return holders.includes("") && use === "construct";
      if (kind === "instance" && !holders.includes(holder)) return false;
      if (kind === "instance" && nameOf(object) !== "prototype") return isCalled;
      return holders.includes(holder) && (isUsedAtOnce(path) || this.#isStoredForUse(path, kind));
    };
    const lacking =
      named.find(isMeant) ?? named.find((one) => isCalled && this.#isLikely(path, one, holders));
    if (lacking && !this.#isServed(path, lacking)) this.add(lacking.fullName, path, property);
  }

  /** By the method's name alone, or by what it is given, as in `tags.union(new Set(more))`. */
  #isLikely(path: Path<Member>, { kind, name, holder }: Lacking, holders: string[]): boolean {
    const { object } = path.node;
    const role = roleOf(path);
    const [first, second] = role.is === "callee" ? role.parent.node.arguments : [];
    const takesSet =
      holder === "Set.prototype" &&
      /^(union|intersection|difference)$/.test(name) &&
      first &&
      !second;
    const isNamed = DISTINCTIVE_METHODS.has(name) && holder !== "Iterator.prototype";
    if (
      kind !== "instance" ||
      object.type === "Super" ||
      !(isNamed || (takesSet && this.#holdersOf(first, path).includes(holder)))
    )
      return false;
    const { values, isCertain } = this.bundle.plainly(object, path);
    if (
      isCertain ||
      holders.includes("Iterator.prototype") ||
      values.every(({ type }) => type === "other" || type === "string")
    )
      return false;
    // A library's `_.findLast(list, f)` takes the function second.
    const isLibrary = second && !isFunction(first) && /^(find|flat)/.test(name);
    return !isLibrary && this.bundle.ownsMethod(childPath(path, "object"), name) !== true;
  }

  /** It is guarded, whatever the options are now, or only a method of the same name leads to it. */
  #isServed(path: Path<Member>, { name, kind }: Lacking): boolean {
    const { resolve, scopeAt } = this.bundle.analysis;
    if (resolve(path.node.object, path).values.some(({ guards }) => guards)) return true;
    let scope = scopeAt(path);
    while (scope.parent && !isFunction(scope.path.node)) scope = scope.parent;
    return (
      kind === "instance" &&
      identifierName(Reflect.get(scope.path.parent?.node ?? {}, "key")) === name
    );
  }

  /** Not `isNative(Object.assign)`, `typeof Array.from` or `var assign = Object.assign; if (!assign) …`. */
  #isStoredForUse(path: Path, kind: Lacking["kind"]): boolean {
    const role = roleOf(path);
    const uses = usesOfHolder(path, this.bundle.analysis.scopeAt);
    if (role.is === "initializer")
      return uses.some(isUsedAtOnce) && !uses.some((use) => useOf(use) === "test");
    // `list.map(Object.fromEntries)`
    return (
      kind === "static" &&
      role.is === "argument" &&
      isMember(role.parent.node.callee) &&
      useOf(role.parent) !== "test"
    );
  }

  #pattern(path: Path<ObjectNode>): void {
    const { analysis } = this.bundle;
    for (const property of path.node.properties.filter(isProperty)) {
      const named = this.unserved.named(nameOf(property) ?? "");
      const given = named.length > 0 && sourceOfPattern(path, analysis)?.given;
      const name = identifierName(property.value);
      if (!given || !name || given.values.some(({ guards }) => guards)) continue;
      const holders = this.bundle.holdersOf(given);
      const lacking = named.find(
        ({ holder, kind }) => kind !== "constructor" && holders.includes(holder)
      );
      const uses = lacking && analysis.scopeAt(path).lookUp(name)?.scope.usesOf(name, isReference);
      if (uses?.length && !uses.some((use) => useOf(use) === "test"))
        this.add(lacking?.fullName ?? "", path, property.key);
    }
  }

  #holdersOf(node: Node, at: Path): string[] {
    return this.bundle.holdersOf(this.bundle.plainly(node, at));
  }

  addRegExp({ feature, ...use }: RegExpUse): void {
    const lacking = this.unserved.get(feature);
    const { beyondHelp } = this.unserved;
    // What the helper cannot mend at all is not mended by `include` either.
    const isAboutHelper = use.isServed || (use.travel && use.travel.helper !== NO_HELPER);
    const browsers = lacking?.browsers.filter(
      (id) => !isAboutHelper || beyondHelp.includes(id) === Boolean(use.isServed)
    );
    if (lacking && browsers?.length)
      this.#found.push({ ...use, key: use.path.node, lacking: { ...lacking, browsers } });
  }
}
