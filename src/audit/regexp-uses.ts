// The rules for regular expressions in a finished file: which of them a target will refuse.
import type { Analysis } from "../analysis/analyze-file.js";
import { functionOf, isGlobal, makerOf } from "../analysis/value.js";
import { MARKS } from "../catalogue/marks.js";
import { TAKE_PATTERN_TEXT } from "../catalogue/names.js";
import { EVERY_CALL, SERVED_AT_RUN_TIME } from "../catalogue/regexps.js";
import { escapeOf, propertiesIn, UNICODE_PROPERTIES } from "../catalogue/unicode-properties.js";
import { knownTextOf, regExpTextOf, UNKNOWN_PART } from "../rules/known-text.js";
import { featuresInText, featuresOfFlags, featuresOfRegExp } from "../rules/regexp-features.js";
import {
  type Call,
  type Construction,
  identifierName,
  isCall,
  isClass,
  isConstruction,
  isFunction,
  isProperty,
  lastNameOf,
  literalText,
  type Member,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import { closest, functionAround, type Path } from "../syntax/walk.js";
import { type Helper, helperOf, NO_HELPER } from "./regexp-helpers.js";

export interface RegExpUse {
  path: Path;
  feature: string;
  /** It is refused when its file is parsed, so no test can protect it. */
  isEarly?: boolean;
  /** It has the helper, so only the targets on which that cannot work refuse it. */
  isServed?: boolean;
  /** Set if it fails only on reaching a call of `RegExp` somewhere in the build. */
  travel?: Travel;
}

export interface Travel {
  /** The copies of the helper that have been given all that it needs. */
  helpers: string[];
  /** The items of `include` that have every call serve it. */
  include: string[];
}

/** What a file's calls of `RegExp` can do with a pattern from elsewhere. */
export interface RegExpCalls {
  /** The helper that each of them looks for, or `NO_HELPER`. */
  helpers: Set<string>;
  /** The items of `include` that they were built with. */
  included: Set<string>;
  /** One of them may have the guard of a release without marks, which served every pattern that it met. */
  hasUnmarked: boolean;
}

const FLAGS = /^[dgimsuvy]{1,8}$/;
/** The flags that releases without marks knew. */
const EARLIER_FLAGS = /^[gimsuvy]*$/;
/** The nodes through which a text can be a part of an argument. */
const HOLD_PARTS = new Set(["BinaryExpression", "ArrayExpression", "ObjectExpression", "Property"]);
/** The name of the property follows in another piece of text. */
const ENDS_IN_PROPERTY = /\\[pP]\{[\w=]*$/;

/** What releases without marks served, wherever they had wrapped `RegExp`. */
const SERVED_WITHOUT_MARKS = ["lookbehind", "named-groups", "flag-s"];

/** These use a regular expression where it stands, and hand it to no other code. */
const USE_ON_THE_SPOT = new Set(
  "exec test match matchAll replace replaceAll search split".split(" ")
);

export class RegExpUses {
  readonly found: RegExpUse[] = [];
  readonly calls: RegExpCalls = { helpers: new Set(), included: new Set(), hasUnmarked: false };

  /** The calls that bring the helper, in the order of the text. */
  readonly #brings: { path: Path<Call>; helper: Helper }[];

  /** `visited` are the nodes that hold a word which was searched for. */
  constructor(
    private readonly file: Analysis,
    visited: Path[],
    private readonly isCaught: (path: Path) => boolean
  ) {
    const isBring = (path: Path): path is Path<Call> =>
      isCall(path.node) && nameOf(path.node.callee) === MARKS.text;
    this.#brings = visited
      .filter(isBring)
      .map((path) => ({ path, helper: helperOf(path, file) as Helper }));
    for (const { path, helper } of this.#brings) this.#noteIncluded(path.node, helper);
    for (const path of visited) this.#visit(path);
  }

  /** Earlier releases gave such a call `RegExp` itself, in place of its name. */
  #noteIncluded({ arguments: [reason] }: Call, { escapes }: Helper): void {
    if (!reason || (literalText(reason) ?? lastNameOf(reason)) !== EVERY_CALL) return;
    for (const item of [EVERY_CALL, ...escapes]) this.calls.included.add(item);
  }

  /** A bundler may move a function above the start of its module, but nothing that runs at once. */
  #helpersServing(path: Path, feature: string, text: string): string[] {
    const owner = functionAround(path)?.node;
    const runsFirst = (bring: Path): boolean =>
      bring.node.start < path.node.end ||
      (owner !== undefined && owner !== functionAround(bring)?.node);
    const serving = this.#brings.filter(
      (one) => runsFirst(one.path) && one.helper.serves(feature, text)
    );
    return [...new Set(serving.map(({ helper }) => helper.id))];
  }

  #visit(path: Path): void {
    const { node } = path;
    if (regExpTextOf(node)) this.#literal(path);
    else if (isConstruction(node)) this.#call(path as Path<Construction>);
    else if (node.type === "TemplateLiteral")
      for (const { value } of node.quasis) this.#text(path, value.raw);
    else if (node.type === "Literal") this.#text(path, literalText(node) ?? "");
    else if (isProperty(node) && asksForIndices(node)) this.found.push({ path, feature: "flag-d" });
  }

  #literal(path: Path): void {
    const written = regExpTextOf(path.node);
    if (!written) return;
    const helper = helperOf(path, this.file);
    for (const feature of featuresOfRegExp(written)) {
      const isServed = helper?.serves(feature, written.source) ?? false;
      this.found.push({ path, feature, isEarly: !helper, isServed });
      if (!helper || !isServed || isUsedOnTheSpot(path)) continue;
      const others = this.#helpersServing(path, feature, written.source);
      this.#travels(path, feature, written.source, [helper.id, ...others]);
    }
  }

  #text(path: Path, text: string): void {
    if (FLAGS.test(text)) return this.#flagsHandedOn(path, text);
    const features = featuresInText(text).filter((name) => SERVED_AT_RUN_TIME.includes(name));
    if (ENDS_IN_PROPERTY.test(text)) features.push(UNICODE_PROPERTIES);
    if (features.length === 0 || this.#isJudgedWithCall(path)) return;
    for (const feature of new Set(features)) {
      const helpers = ENDS_IN_PROPERTY.test(text) ? [] : this.#helpersServing(path, feature, text);
      this.#travels(path, feature, text, helpers);
      if (helpers.length > 0)
        this.found.push({ path, feature, isServed: true, travel: { helpers: [], include: [] } });
    }
  }

  #travels(path: Path, feature: string, text: string, helpers: string[]): void {
    if (!SERVED_AT_RUN_TIME.includes(feature)) return;
    const properties = propertiesIn(text).filter((one) => one.feature === feature);
    const escapes = properties.map(({ written }) => escapeOf(written));
    const isOpen = feature === UNICODE_PROPERTIES && escapes.length === 0;
    const include = [EVERY_CALL, ...(isOpen ? [escapeOf("…")] : escapes)];
    this.found.push({ path, feature, travel: { helpers, include } });
  }

  /** A text of a served literal, or one that is given straight to a call which has no mark. */
  #isJudgedWithCall(text: Path): boolean {
    let user = roleOf(text).parent;
    while (HOLD_PARTS.has(user.node.type)) user = roleOf(user).parent;
    const { node } = user;
    if (!isConstruction(node)) return false;
    const name = nameOf(node.callee) ?? "";
    if (name === MARKS.text) return text.node.start >= node.arguments[0].end;
    return (
      name === MARKS.literal ||
      TAKE_PATTERN_TEXT.has(name) ||
      this.#isConstructor(node.callee, user) ||
      this.#makesSubclass(user as Path<Construction>)
    );
  }

  #call(call: Path<Construction>): void {
    const { callee, arguments: given } = call.node;
    if (given.length === 0) return;
    const guard = unwrap(callee);
    if (isCall(guard) && nameOf(guard.callee) === MARKS.constructor) this.#guardedCall(call, guard);
    else if (this.#isConstructor(callee, call) || this.#makesSubclass(call)) this.#bareCall(call);
    else if (TAKE_PATTERN_TEXT.has(nameOf(callee) ?? "")) this.#callWithText(call);
    else if (this.#hasUnmarkedHelper(call)) {
      this.calls.hasUnmarked = true;
      if (isCall(guard) && guard.arguments.length > 0) this.calls.helpers.add(NO_HELPER);
      for (const feature of this.#featuresGivenTo(call))
        this.found.push({ path: call, feature, isServed: SERVED_WITHOUT_MARKS.includes(feature) });
    }
  }

  #bareCall(call: Path<Construction>): void {
    for (const feature of this.#featuresGivenTo(call)) this.found.push({ path: call, feature });
    const isOpen = this.#textOf(call.node.arguments[0], call).includes(UNKNOWN_PART);
    if (isOpen && !this.isCaught(call)) this.calls.helpers.add(NO_HELPER);
  }

  /** The texts that it is given are judged where they stand, and only its flags and fallback here. */
  #guardedCall(call: Path<Construction>, guard: Construction): void {
    const at = (node: Node): Path => ({ ...call, node });
    // A later build has put its guard inside that of a library's own copy, and the inner one decides.
    const [inner] = guard.arguments;
    if (inner && isCall(inner) && nameOf(inner.callee) === MARKS.constructor)
      return this.#guardedCall(call, inner);
    this.calls.helpers.add(helperOf(at(guard), this.file)?.id ?? NO_HELPER);
    const source = this.#textOf(call.node.arguments[0], call);
    for (const feature of this.#featuresGivenTo(call)) {
      const isServed =
        SERVED_AT_RUN_TIME.includes(feature) ||
        this.#helpersServing(call, feature, source).length > 0;
      this.found.push({ path: call, feature, isServed });
    }
  }

  /** `text.match("…")`, with a guard around the receiver or, from an earlier release, around the argument. */
  #callWithText(call: Path<Construction>): void {
    const [first] = call.node.arguments;
    const isWrapped = isCall(first) && first.arguments.length === 1;
    const text = isWrapped ? first.arguments[0] : first;
    if (!this.file.resolve(text, call).values.some(({ type }) => type === "string")) return;
    const { values } = this.file.resolve((unwrap(call.node.callee) as Member).object, call);
    const isGuarded = isWrapped || values.some(({ guards }) => guards?.includes(MARKS.receiver));
    for (const feature of featuresOfRegExp({ source: this.#textOf(text, call), flags: "" }))
      this.found.push({ path: call, feature, isServed: isGuarded && feature !== "modifiers" });
  }

  /** `edit(source, "u")`, where `edit` gives that parameter to `RegExp` as its flags. */
  #flagsHandedOn(flags: Path, text: string): void {
    const role = roleOf(flags);
    if (role.is !== "argument") return;
    const { values } = this.file.resolve(role.parent.node.callee, flags);
    const callees = values.flatMap((value) => functionOf(value) ?? []);
    const isHandedOn = callees.some((callee) => this.#takesFlagsAt(callee, role.index));
    for (const feature of isHandedOn ? featuresOfFlags(text) : [])
      this.found.push({ path: flags, feature });
  }

  #takesFlagsAt(owner: Path, index: number): boolean {
    const given = isFunction(owner.node) ? owner.node.params[index] : undefined;
    const name = identifierName(given?.type === "AssignmentPattern" ? given.left : given);
    const uses = name ? this.file.scopeAt(owner).usesOf(name) : [];
    return uses.some((use) => this.#isFlagsArgument(use));
  }

  /** The `flags` of `RegExp(source, flags)`, with or without a guard around `RegExp`. */
  #isFlagsArgument({ parent, index }: Path): boolean {
    if (index !== 1 || !parent || !isConstruction(parent.node)) return false;
    const callee = unwrap(parent.node.callee);
    return (
      this.#isConstructor(callee, parent) ||
      (isCall(callee) && nameOf(callee.callee) === MARKS.constructor)
    );
  }

  #featuresGivenTo(call: Path<Construction>): Set<string> {
    const [source, flags] = call.node.arguments;
    const choices = flags ? this.file.resolve(flags, call).values : [];
    const letters = choices.map(({ type, name }) => (type === "string" ? (name ?? "") : ""));
    return featuresOfRegExp({
      source: this.#textOf(source, call),
      flags: letters.join("") + (flags ? this.#textOf(flags, call) : "")
    });
  }

  #textOf(node: Node, at: Path): string {
    return knownTextOf(node, this.file.scopeAt(at), this.file.resolver);
  }

  #isConstructor(node: Node, at: Path): boolean {
    return (
      lastNameOf(node) === "RegExp" &&
      this.file.resolve(node, at).values.some((value) => isGlobal(value, "RegExp"))
    );
  }

  /** `new Pattern(source)`, or the `super(source)` in it, where `class Pattern extends RegExp`. No guard serves it. */
  #makesSubclass(call: Path<Construction>): boolean {
    const { type, callee } = call.node;
    if (type !== "NewExpression" && callee.type !== "Super") return false;
    const classes =
      callee.type === "Super"
        ? [closest(call, isClass)?.node]
        : this.file.resolve(callee, call).values.map((value) => makerOf(value)?.node);
    return classes.some(
      (one) => one && isClass(one) && one.superClass && this.#isConstructor(one.superClass, call)
    );
  }

  /** Earlier releases wrote `new (f(RegExp))(source)`, and `f()("source", "flags")` for a literal. */
  #hasUnmarkedHelper(call: Path<Construction>): boolean {
    const callee = unwrap(call.node.callee);
    if (!isCall(callee) || nameOf(callee.callee) === MARKS.constructor) return false;
    if (callee.arguments.length > 0) return this.#isConstructor(callee.arguments[0], call);
    const [, flags] = call.node.arguments;
    const letters = flags && literalText(flags);
    return letters !== undefined && EARLIER_FLAGS.test(letters);
  }
}

function isUsedOnTheSpot(literal: Path): boolean {
  const role = roleOf(literal);
  if (role.is === "object") return USE_ON_THE_SPOT.has(nameOf(role.parent.node) ?? "");
  return role.is === "argument" && USE_ON_THE_SPOT.has(nameOf(role.parent.node.callee) ?? "");
}

/** `{ hasIndices: true }`, as an option for a library that builds its patterns, such as shiki. */
function asksForIndices(property: Node & { value: Node }): boolean {
  return nameOf(property) === "hasIndices" && isTrue(property.value);
}

/** `true`, or a minifier's `!0`. */
function isTrue(node: Node): boolean {
  if (node.type === "Literal") return node.value === true;
  if (node.type !== "UnaryExpression" || node.operator !== "!") return false;
  return node.argument.type === "Literal" && node.argument.value === 0;
}
