// The rules for regular expressions. docs/regexps.md says the same in words.
import type { Analysis } from "../analysis/analyze-file.js";
import { isGlobal } from "../analysis/value.js";
import { EVERY_PATTERN, LOWERED_PATTERNS, SERVED_PATTERNS } from "../catalogue/built-ins.js";
import { PATTERN_GUARDS, REG_EXP } from "../catalogue/guard-names.js";
import type { Patterns } from "../config/patterns.js";
import type { Guard } from "../config/rules.js";
import {
  childAt,
  dottedPath,
  isCall,
  isFunction,
  isUnary,
  literalText,
  nameOf,
  type Node,
  regExpOf,
  unwrap
} from "../syntax/node.js";
import { isReference, roleOf } from "../syntax/role.js";
import { childPath, type Path, walk } from "../syntax/walk.js";
import { quote } from "../util/quote.js";
import { lowerPattern, type Pattern } from "./lower-pattern.js";
import {
  constantPatternIn,
  featuresInText,
  featuresOfRegExp,
  withNames
} from "./regexp-features.js";
import type { Replacement } from "./site.js";

type Construction = Node & { callee: Node; arguments: Node[] };

export interface PatternVerdict {
  path: Path;
  guard: Guard;
  subject?: Path;
  replacements?: Replacement[];
}

const argumentOf = (call: Path, index: number): Path => ({
  ...childPath(call, "arguments"),
  node: (call.node as Construction).arguments[index],
  index
});

/** Is shown a file's nodes. A call is judged last, as any pattern of the file may reach it. */
export class PatternSites {
  readonly #verdicts: PatternVerdict[] = [];
  readonly #calls: Path<Construction>[] = [];
  #holdsPattern: boolean;

  constructor(
    private readonly file: Analysis,
    private readonly patterns: Patterns
  ) {
    this.#holdsPattern = patterns.has(EVERY_PATTERN);
  }

  visit(path: Path): void {
    const { node } = path;
    const literal = regExpOf(node);
    if (literal) this.#literal(path, literal);
    else if (isCall(node) || node.type === "NewExpression") {
      const name = dottedPath(node.callee)?.text.replace(/.*\./, "") ?? nameOf(node.callee) ?? "";
      if (node.arguments.length > 0 && (name === "RegExp" || PATTERN_GUARDS.has(name)))
        this.#calls.push(path as Path<Construction>);
      if (name === "RegExp") this.#holdsPattern ||= this.#inFlags(node.arguments[1], path);
    } else {
      const texts =
        node.type === "TemplateLiteral"
          ? node.quasis.map(({ value }) => value.raw)
          : [literalText(node)];
      this.#holdsPattern ||= texts.some((text) => text && this.#inText(text));
    }
  }

  verdicts(): PatternVerdict[] {
    const ofCalls = this.#calls.flatMap((call) => {
      const slug = isCall(call.node) && PATTERN_GUARDS.get(nameOf(call.node.callee) ?? "");
      return (slug ? this.#textAsPattern(call, slug) : this.#construction(call)) ?? [];
    });
    return [...this.#verdicts, ...ofCalls];
  }

  #lacking = (kinds: readonly string[], features: Set<string>): string[] =>
    kinds.filter((name) => features.has(name) && this.patterns.has(name));

  #inText = (text: string): boolean =>
    this.#lacking(SERVED_PATTERNS, featuresInText(text)).length > 0;

  #inFlags = (flags: Node | undefined, at: Path): boolean =>
    flags !== undefined &&
    this.patterns.has("flag-s") &&
    this.file
      .resolve(flags, at)
      .values.some(({ type, name }) => type === "string" && name?.includes("s"));

  #guard(name: string, slug: string, features = [name]): Guard {
    const browsers = [...new Set(features.flatMap((one) => this.patterns.get(one) ?? []))];
    return {
      fullName: name,
      owner: "RegExp",
      name,
      kind: "global",
      slug,
      onUnknownReceiver: "leave",
      browsers
    };
  }

  #literal(path: Path, given: Pattern): void {
    const features = featuresOfRegExp(given.pattern, given.flags);
    const newer = this.#lacking(LOWERED_PATTERNS, features);
    const lowered = newer.length > 0 ? lowerPattern(given, newer) : undefined;
    const { pattern, flags } = lowered ?? given;
    // The helper gives no `indices`.
    const served = features.has("flag-d") ? [] : this.#lacking(SERVED_PATTERNS, features);
    if (served.length === 0 && !lowered) return;
    this.#holdsPattern ||= served.length > 0;

    const names = namesGivenWith(path);
    // With no escape for what is outside ASCII, as a file in a legacy code page is read byte for byte.
    const replacement =
      served.length === 0
        ? { target: path, code: `/${pattern}/${flags}` }
        : {
            target: names ? (path.parent as Path) : path,
            code: `${JSON.stringify(names ? withNames(pattern, names) : pattern)}, ${quote(flags)}`,
            slug: REG_EXP
          };
    this.#verdicts.push({
      path,
      guard: this.#guard([...served, ...newer][0], REG_EXP),
      replacements: [replacement]
    });
  }

  #construction(call: Path<Construction>): PatternVerdict | undefined {
    const {
      callee,
      arguments: [source, flags]
    } = call.node;
    const isConstructor =
      dottedPath(callee) &&
      this.file.resolve(callee, call).values.some((one) => isGlobal(one, "RegExp"));
    if (!isConstructor || isFeatureTest(call, this.file)) return undefined;
    const [text, letters] = [source, flags].map((node) => (node ? literalText(node) : ""));
    const isPlain =
      text !== undefined &&
      letters !== undefined &&
      !this.#inText(text) &&
      !this.#inFlags(flags, call);
    const subject = this.#holdsPattern && !isPlain ? childPath(call, "callee") : undefined;
    const replacements = this.#loweredArguments(call);
    if (!subject && replacements.length === 0) return undefined;
    return {
      path: call,
      guard: this.#guard(EVERY_PATTERN, REG_EXP, [
        ...(subject ? SERVED_PATTERNS : LOWERED_PATTERNS)
      ]),
      subject,
      replacements
    };
  }

  #loweredArguments(call: Path<Construction>): Replacement[] {
    const given = call.node.arguments.slice(0, 2);
    const [pattern, flags] = [0, 1].map((index) =>
      given[index]
        ? constantPatternIn(given[index], this.file.scopeAt(call), this.file.resolver)
        : ""
    );
    if (pattern === undefined || flags === undefined) return [];
    const newer = this.#lacking(LOWERED_PATTERNS, featuresOfRegExp(pattern, flags));
    const lowered = newer.length > 0 && lowerPattern({ pattern, flags }, newer);
    if (!lowered) return [];
    return given.map((_, index) => ({
      target: argumentOf(call, index),
      code: quote(index ? lowered.flags : lowered.pattern)
    }));
  }

  #textAsPattern(call: Path<Construction>, slug: string): PatternVerdict | undefined {
    const subject = argumentOf(call, 0);
    const mayNeedIt =
      this.#holdsPattern &&
      this.file
        .resolve(subject.node, call)
        .values.some(
          ({ type, name }) => type === "string" && (name === undefined || this.#inText(name))
        );
    return mayNeedIt
      ? { path: subject, subject, guard: this.#guard(EVERY_PATTERN, slug, [...SERVED_PATTERNS]) }
      : undefined;
  }
}

/** Babel and SWC write `_wrapRegExp(/(a)/, { name: 1 })`, which would copy the pattern natively. */
function namesGivenWith(literal: Path): Map<unknown, string | undefined> | undefined {
  const call = literal.parent?.node;
  if (!call || !isCall(call) || call.arguments[1]?.type !== "ObjectExpression") return undefined;
  const callee = unwrap(call.callee);
  const name = dottedPath(
    callee.type === "SequenceExpression" ? callee.expressions[1] : callee
  )?.text;
  if (!/wrap_?reg_?exp/i.test(name ?? "")) return undefined;
  const entries = call.arguments[1].properties.map(
    (one) => [Reflect.get(childAt(one, "value") ?? {}, "value"), nameOf(one)] as const
  );
  return entries.every(([group]) => typeof group === "number") ? new Map(entries) : undefined;
}

/** In a `try` with a `catch`, where only its success counts or none of the program's data is read. */
function isFeatureTest(call: Path, { childKeys, scopeAt }: Analysis): boolean {
  let block = call;
  while (block.parent && block.key !== "block" && !isFunction(block.node)) block = block.parent;
  if (block.key !== "block" || !childAt((block.parent as Path).node, "handler")) return false;
  const role = roleOf(call);
  if (
    role.is === "discarded" ||
    (role.is === "in sequence" && !role.isLast) ||
    isUnary(role.parent.node, "!")
  )
    return true;

  const [read, own] = [new Set<string>(), new Set<string>()];
  walk(block, childKeys, (path) => {
    const { node } = path;
    if (node.type === "ThisExpression") read.add("this");
    if (node.type !== "Identifier" || roleOf(path).is === "name") return true;
    const isBuiltIn = /^[A-Z]/.test(node.name) && !scopeAt(path).lookUp(node.name);
    return Boolean((isReference(path) && !isBuiltIn ? read : own).add(node.name));
  });
  return [...read].every((name) => own.has(name));
}
