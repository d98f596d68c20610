// The rules for what is only named: a use of something that the targets lack and nothing serves.
// A false alarm teaches people to turn the report off, so here a likely test is enough to stay silent.
import type { Analysis } from "../analysis/analyze-file.js";
import { testsAbove } from "../analysis/feature-tests.js";
import { definitionsAt } from "../analysis/installed-methods.js";
import { type Accepts, LikelyTests } from "../analysis/likely-tests.js";
import { sourceOfPattern } from "../analysis/patterns.js";
import { usesOfHolder } from "../analysis/references.js";
import { isInTry, useOf } from "../analysis/usage.js";
import { holderIn, isGlobal, type Resolved, soleValue } from "../analysis/value.js";
import { GLOBAL_OBJECT } from "../catalogue/built-ins.js";
import { coreJsKeyOfPath } from "../catalogue/core-js.js";
import { DISTINCTIVE_METHODS, OF_REGEXPS } from "../catalogue/features.js";
import type { Lacking, Unserved } from "../config/unserved.js";
import {
  type Identifier,
  identifierName,
  isCall,
  isIdentifier,
  isMember,
  isOptionalLink,
  isProperty,
  isUnary,
  literalText,
  type Member,
  nameOf,
  type Node,
  type ObjectNode,
  regExpOf
} from "../syntax/node.js";
import { isHead, isReference, roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { featuresOfRegExp, patternIn } from "./regexp-features.js";
import type { Finding } from "./site.js";

export interface UnservedUse {
  key: Node;
  lacking: Lacking;
  /** For a regular expression, its text. */
  pattern?: string;
}

/** A use that the program may have tested for, which is decided once the whole file is read. */
interface Candidate extends UnservedUse {
  path: Path;
  /** A literal is refused when its file is parsed, so no test can protect it. */
  isLiteral?: boolean;
}

export class UnservedUses {
  /** The full names of what the file defines, and the keys of the core-js modules that it loads. */
  readonly installs = new Set<string>();
  readonly #candidates: Candidate[] = [];
  readonly #looksAtRegExps: boolean;

  constructor(
    private readonly file: Analysis,
    private readonly unserved: Unserved
  ) {
    this.#looksAtRegExps = Object.keys(OF_REGEXPS).some((name) => unserved.byFullName.has(name));
  }

  visit(path: Path): void {
    const { node } = path;
    if (node.type === "Identifier") this.#bareName(path as Path<Identifier>);
    else if (isMember(node)) this.#member(path as Path<Member>);
    else if (node.type === "ObjectPattern") this.#pattern(path as Path<ObjectNode>);
    else if (node.type === "ImportDeclaration") this.#load(node.source);
    else if (isCall(node) || node.type === "NewExpression") {
      if (isIdentifier(node.callee, "require") && node.arguments[0]) this.#load(node.arguments[0]);
      this.#definitions(path);
      if (this.#looksAtRegExps) this.#construction(path, node.callee, node.arguments);
    } else if (this.#looksAtRegExps) {
      const literal = regExpOf(node);
      if (literal) this.#regExp(path, literal.pattern, literal.flags, true);
    }
  }

  /** A ponyfill's own need, at the site that it serves. */
  addNeedOf({ path, key, guards: [{ needs = "" }] }: Finding): void {
    const lacking = this.unserved.byFullName.get(needs);
    if (lacking) this.#candidates.push({ path, key, lacking });
  }

  /** In the order of the text. */
  uses(isIgnored: (path: Path) => boolean): UnservedUse[] {
    const tests = new LikelyTests(this.file);
    const probed = new Set(
      this.#candidates.filter(({ path }) => isInTry(path)).map(({ lacking }) => lacking)
    );
    return this.#candidates
      .flatMap(({ path, isLiteral, ...use }) => {
        const { lacking } = use;
        // A regular expression's feature is tested by trying it, and the result is kept anywhere.
        const isChosen =
          lacking.kind === "regexp" && probed.has(lacking) && testsAbove(path).length > 0;
        const isTested = !isLiteral && (isChosen || tests.precede(path, this.#vouchesFor(lacking)));
        return isTested || isIgnored(path) ? [] : use;
      })
      .sort((one, other) => one.key.start - other.key.start);
  }

  /** A test of another built-in will do, if every target without this one is without that too. */
  #vouchesFor({ fullName, name, kind, browsers }: Lacking): Accepts {
    const word = name.toLowerCase().replaceAll("-", "");
    return ({ path = "", flag, isInTry: isCaught }) => {
      if (isCaught) return true;
      if (flag)
        return (
          flag.toLowerCase().replaceAll("_", "").includes(word) &&
          (kind === "instance" || flag !== name)
        );
      const other = this.unserved.byFullName.get(path)?.browsers;
      return (
        path === fullName || (other !== undefined && browsers.every((id) => other.includes(id)))
      );
    };
  }

  #bareName(path: Path<Identifier>): void {
    const { node } = path;
    const lacking = this.unserved.byFullName.get(node.name);
    if (lacking?.kind !== "global" || this.file.scopeAt(path).lookUp(node.name)) return;
    if (!isReference(path)) return this.#definitions(path);
    if (!isUnary(roleOf(path).parent.node, "typeof"))
      this.#candidates.push({ path, key: node, lacking });
  }

  #member(path: Path<Member>): void {
    const { object, property } = path.node;
    const named = this.unserved.byName.get(nameOf(path.node) ?? "");
    if (!named) return;
    const use = useOf(path);
    if (use === "write") return this.#definitions(path);
    // To read what is missing throws nothing. To use it at once does.
    const role = roleOf(path);
    const isUsed = isHead(role) && !isOptionalLink(role.parent.node);
    const isOptional = isHead(role) && !isUsed;
    if (use === "test" || isOptional || (!isUsed && this.#isKeptToTest(path))) return;

    const holders = this.#holdersOf(this.file.resolve(object, path));
    const isCalled = isUsed && (use === "call" || use === "borrow");
    const lacking =
      named.find((one) => holders.has(one.holder) && (isUsed || one.kind !== "global")) ??
      named.find(
        (one) => isCalled && DISTINCTIVE_METHODS.has(one.name) && this.#mayHave(object, path, one)
      );
    if (lacking) this.#candidates.push({ path, key: property, lacking });
  }

  #mayHave(receiver: Node, at: Path, { kind }: Lacking): boolean {
    const { values, isCertain } = this.file.resolve(receiver, at);
    const isOwn = values.every(({ type }) => type === "other" || type === "string");
    return kind === "instance" && !isCertain && !isOwn && receiver.type !== "Super";
  }

  /** `var assign = Object.assign; if (!assign) …`, and `isNative(Object.assign)`. */
  #isKeptToTest(path: Path): boolean {
    const role = roleOf(path);
    if (role.is === "argument") return useOf(role.parent) === "test";
    // `typeof Array.from` and `"" + Array.from` only look at it.
    const isLookedAt =
      role.is === "unary" ||
      (role.parent.node.type === "BinaryExpression" && role.parent.node.operator !== "instanceof");
    return isLookedAt || usesOfHolder(path, this.file.scopeAt).some((use) => useOf(use) === "test");
  }

  #pattern(path: Path<ObjectNode>): void {
    const properties = path.node.properties
      .filter(isProperty)
      .filter((one) => this.unserved.byName.has(nameOf(one) ?? ""));
    const given = properties.length > 0 ? sourceOfPattern(path, this.file)?.given : undefined;
    if (!given) return;
    const holders = this.#holdersOf(given);
    for (const property of properties) {
      const { key, value } = property;
      const lacking = this.unserved.byName
        .get(nameOf(property) ?? "")
        ?.find((one) => holders.has(one.holder));
      if (!lacking || lacking.kind === "global" || value.type !== "Identifier") continue;
      const uses = this.file.scopeAt(path).lookUp(value.name)?.scope.usesOf(value.name) ?? [];
      if (!uses.some((use) => useOf(use) === "test")) this.#candidates.push({ path, key, lacking });
    }
  }

  /** The dotted paths of the built-in objects that a value finds its properties on. */
  #holdersOf({ values }: Resolved): Set<string | undefined> {
    return new Set(
      values.flatMap((value) => {
        const { type, name, isGuess, origin } = value;
        if (isGuess) return [];
        if (type === "global") return name === GLOBAL_OBJECT ? "" : name;
        const made = origin && "node" in origin && origin.keys.length === 0 ? origin : undefined;
        if (made?.node.type !== "NewExpression") return holderIn(value) ?? [];
        const maker = soleValue(this.file.resolver.resolve(made.node.callee, made.scope));
        return maker?.type === "global" ? `${maker.name}.prototype` : [];
      })
    );
  }

  #definitions(path: Path): void {
    for (const { target, name, isDeletion } of definitionsAt(path, this.file.scopeAt)) {
      if (isDeletion || !this.unserved.byName.has(name)) continue;
      const values = target
        ? this.file.resolve(target, path).values
        : [{ type: "global", name: GLOBAL_OBJECT }];
      for (const { type, name: holder } of values)
        if (type === "global")
          this.installs.add(holder === GLOBAL_OBJECT ? name : `${holder}.${name}`);
    }
  }

  #load(specifier: Node): void {
    const key = coreJsKeyOfPath(literalText(specifier) ?? "");
    if (key !== undefined) this.installs.add(key);
  }

  #construction(path: Path, callee: Node, [source, flags]: Node[]): void {
    const { resolver, scopeAt, resolve } = this.file;
    if (!source || (identifierName(callee) ?? nameOf(callee)) !== "RegExp") return;
    if (!resolve(callee, path).values.some((value) => isGlobal(value, "RegExp"))) return;
    const [pattern, letters] = [source, flags].map((node) =>
      node ? patternIn(node, scopeAt(path), resolver) : ""
    );
    this.#regExp(path, pattern, letters, false);
  }

  #regExp(path: Path, pattern: string, flags: string, isLiteral: boolean): void {
    for (const name of featuresOfRegExp(pattern, flags)) {
      const lacking = this.unserved.byFullName.get(name);
      if (lacking) this.#candidates.push({ path, key: path.node, lacking, isLiteral, pattern });
    }
  }
}
