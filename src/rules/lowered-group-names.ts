// Babel and SWC lower `/(?<name>a)/` to `wrapRegExp(/(a)/, { name: 1 })`. That helper asks the engine's
// own `exec`, which an imitation cannot answer, so the imitation is given the names itself. The helper
// may have any name after a minifier, and is known by its arguments.
import { isCall, isProperty, nameOf, PLAIN_NAME } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import type { RegExpText } from "./regexp-features.js";

const ESCAPE_CLASS_OR_GROUP = /\\.|\[(?:\\.|[^\]\\])*\]|\(\??/gs;

/** With the names that the call around the literal gives its groups. Undefined if it gives none. */
export function withLoweredNames(
  literal: Path,
  { source, flags }: RegExpText
): RegExpText | undefined {
  const unused = namesGivenWith(literal);
  if (!unused || unused.size === 0) return undefined;
  let group = 0;
  const named = source.replace(ESCAPE_CLASS_OR_GROUP, (token) => {
    if (token !== "(") return token;
    group++;
    const name = unused.get(group);
    unused.delete(group);
    return name ? `(?<${name}>` : token;
  });
  return unused.size === 0 ? { source: named, flags } : undefined;
}

/** By group number. */
function namesGivenWith({ node, parent }: Path): Map<number, string> | undefined {
  const [first, second, third] = parent && isCall(parent.node) ? parent.node.arguments : [];
  if (first !== node || second?.type !== "ObjectExpression" || third) return undefined;
  const names = new Map<number, string>();
  for (const property of second.properties) {
    const group = isProperty(property) && "value" in property.value && property.value.value;
    const name = nameOf(property) ?? "";
    if (typeof group !== "number" || !PLAIN_NAME.test(name)) return undefined;
    names.set(group, name);
  }
  return names;
}
