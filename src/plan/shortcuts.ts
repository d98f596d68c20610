// The tests and values, as source text, that let a bundler fold a guarded call.
import type { Analysis } from "../analysis/analyze-file.js";
import type { Scope } from "../analysis/scope.js";
import type { Constant } from "../analysis/value.js";
import { ENVIRONMENTS } from "../catalogue/names.js";
import {
  type Call,
  dottedPath,
  isCall,
  isMember,
  literalText,
  type Member,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import { quote } from "../util/quote.js";
import { before } from "./chains.js";
import type { Shortcut } from "./rewrite.js";

const CASE_METHODS = new Set(["toLowerCase", "toUpperCase"]);

/** What a search for a literal gives on a string, in ES3. */
const SEARCHES = new Map<string | undefined, (text: string) => string>([
  ["startsWith", (text): string => `.indexOf(${quote(text)}) === 0`],
  ["includes", (text): string => `.indexOf(${quote(text)}) !== -1`],
  ["endsWith", (text): string => `.slice(-${text.length}) === ${quote(text)}`]
]);

/** For an expression whose value is known, as long as each name in it is what we take it to be. */
export function constantShortcut(target: Path, { value }: Constant, file: Analysis): Shortcut {
  const tests = namesIn(target.node).flatMap((name) => {
    const assumed = file.resolve(name, target).constant;
    return assumed ? `${dottedPath(name)?.text} === ${sourceTextOf(assumed.value)}` : [];
  });
  const test = [...new Set(tests)].join(" && ") || "true";
  return { kind: "shortcut", target, test, value: sourceTextOf(value) };
}

/** The variables and dotted paths that a constant expression reads. */
function namesIn(wrapped: Node): Node[] {
  const node = unwrap(wrapped);
  if (isCall(node)) return [before(unwrap(node.callee)), ...node.arguments].flatMap(namesIn);
  if (isMember(node) && nameOf(node) === "length") return namesIn(node.object);
  return dottedPath(node) ? [node] : [];
}

function sourceTextOf(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (value === undefined) return "void 0";
  if (Object.is(value, -0)) return "-0";
  return Number.isNaN(value) ? "0 / 0" : String(value);
}

/** For a search in a receiver whose value the bundler may know, though we do not. */
export function searchShortcut(
  target: Path<Call>,
  member: Member,
  scope: Scope
): Shortcut | undefined {
  const search = isCall(target.node) ? SEARCHES.get(nameOf(member)) : undefined;
  if (!search || target.node.arguments.length !== 1) return undefined;
  const text = literalText(target.node.arguments[0]);
  const { receiver, caseChange } = withoutCaseChange(unwrap(member.object));
  const path = dottedPath(receiver);
  if (!text || !path || !mayBeKnownToBundler(path, scope)) return undefined;
  const test = `typeof ${path.text} === "string"`;
  return { kind: "shortcut", target, test, value: path.text + caseChange + search(text) };
}

/** `mode.toLowerCase()` gives `mode` and ".toLowerCase()". */
function withoutCaseChange(node: Node): { receiver: Node; caseChange: string } {
  if (isCall(node) && isMember(node.callee) && node.arguments.length === 0) {
    const method = nameOf(node.callee) ?? "";
    if (CASE_METHODS.has(method))
      return { receiver: node.callee.object, caseChange: `.${method}()` };
  }
  return { receiver: node, caseChange: "" };
}

/**
 * The shortcut reads the receiver twice, so it must be an import or a variable of the environment. Any
 * other global could be a getter.
 */
function mayBeKnownToBundler(
  { text, root }: { text: string; root?: string },
  scope: Scope
): boolean {
  const binding = root === undefined ? undefined : scope.lookUp(root);
  if (binding) return binding.declarations[0].kind === "import" && text === root;
  return ENVIRONMENTS.some((start) => text.startsWith(start));
}
