import type { Constants } from "../config/module-facts.js";
import { isCall, isMember, literalText, nameOf, type Node, unwrap } from "../syntax/node.js";
import type { Scope } from "./scope.js";

/** What an expression gives, if the names in it hold what they are expected to. */
export interface Constant {
  value: unknown;
  /** Each name or dotted path that it reads, and the value taken for it. */
  assumed: Map<string, unknown>;
  readsHostConstant: boolean;
}

const MOST_STEPS = 32;
const MOST_LENGTH = 10_000;
const STATICS = new Set(["fromCharCode", "fromCodePoint"]);
const UNKNOWN = Symbol();

/** `process.env.MODE` as text, and its first name, which `import.meta` lacks. */
export function dottedPath(wrapped: Node): { text: string; root?: string } | undefined {
  let tail = "";
  let node = unwrap(wrapped);
  for (; isMember(node); node = unwrap(node.object)) {
    const name = nameOf(node) ?? "";
    // `a?.b` would be written back as `a.b`, which may throw.
    if (node.optional || !/^[a-z_$][\w$]*$/i.test(name) || tail.length > 200) return undefined;
    tail = `.${name}${tail}`;
  }
  if (node.type === "Identifier") return { text: node.name + tail, root: node.name };
  const isMeta = node.type === "MetaProperty" && node.meta.name === "import";
  return isMeta ? { text: `import.meta${tail}` } : undefined;
}

/** Evaluates literals, constants and String's own methods on them, as a bundler may. */
export function constantOf(start: Node, scope: Scope, constants: Constants): Constant | undefined {
  const assumed = new Map<string, unknown>();
  let readsHostConstant = false;
  let steps = MOST_STEPS;

  function named(node: Node, at: Scope): unknown {
    const path = dottedPath(node);
    if (!path) return UNKNOWN;
    const binding = path.root === undefined ? undefined : at.lookUp(path.root);
    let value: unknown = UNKNOWN;
    if (!binding && Object.hasOwn(constants, path.text)) {
      value = constants[path.text];
      readsHostConstant = true;
    } else if (binding?.init && path.text === path.root) {
      const outer = new Map(assumed);
      value = evaluate(binding.init, binding.scope);
      // Only what the expression itself spells out can be tested where it stands.
      for (const text of assumed.keys()) if (!outer.has(text)) assumed.delete(text);
      if (value !== UNKNOWN && !binding.scope.isConstant(path.root, binding)) return UNKNOWN;
    }
    if (value === UNKNOWN || typeof value === "object") return UNKNOWN;
    assumed.set(path.text, value);
    return value;
  }

  function called(callee: Node, given: Node[], at: Scope): unknown {
    if (!isMember(callee)) return UNKNOWN;
    const name = nameOf(callee) ?? "";
    const isStatic = STATICS.has(name) && isGlobalString(callee.object, at);
    const receiver = isStatic ? String : evaluate(callee.object, at);
    if ((!isStatic && typeof receiver !== "string") || /ocale|constructor|^__/.test(name))
      return UNKNOWN;
    const values = given.map((argument) => evaluate(argument, at));
    const isHuge = /^(pad|repeat)/.test(name) && !(Number(String(values[0])) <= MOST_LENGTH);
    if (isHuge || values.includes(UNKNOWN)) return UNKNOWN;
    try {
      const value: unknown = Reflect.apply(Reflect.get(Object(receiver), name), receiver, values);
      return typeof value === "string" && value.length > MOST_LENGTH ? UNKNOWN : value;
    } catch {
      return UNKNOWN;
    }
  }

  function evaluate(wrapped: Node, at: Scope): unknown {
    if (steps-- <= 0) return UNKNOWN;
    const node = unwrap(wrapped);
    const text = literalText(node);
    if (text !== undefined) return text;
    if (isCall(node)) return called(unwrap(node.callee), node.arguments, at);
    if (isMember(node) && nameOf(node) === "length") {
      const owner = evaluate(node.object, at);
      return typeof owner === "string" ? owner.length : UNKNOWN;
    }
    switch (node.type) {
      case "Literal":
      case "NumericLiteral":
        return typeof node.value === "number" ? node.value : UNKNOWN;
      case "UnaryExpression": {
        const number = node.operator === "-" && evaluate(node.argument, at);
        return typeof number === "number" ? -number : UNKNOWN;
      }
      case "TaggedTemplateExpression": {
        const { tag, quasi } = node;
        const isRaw = isMember(tag) && nameOf(tag) === "raw" && isGlobalString(tag.object, at);
        const isPlain = quasi.type === "TemplateLiteral" && quasi.expressions.length === 0;
        return isRaw && isPlain ? quasi.quasis[0].value.raw.replace(/\r\n?/g, "\n") : UNKNOWN;
      }
      default:
        return named(node, at);
    }
  }

  const value = evaluate(start, scope);
  return value === UNKNOWN ? undefined : { value, assumed, readsHostConstant };
}

function isGlobalString(node: Node, scope: Scope): boolean {
  return node.type === "Identifier" && node.name === "String" && !scope.lookUp("String");
}
