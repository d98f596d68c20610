// How a finished file shows that it holds the guards of a release which gave them no marks.
import { fromSlug } from "../catalogue/guard-names.js";
import { MARKS } from "../catalogue/marks.js";
import { isProperty, isFunction, nameOf, literalText } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";
import { QUOTE } from "../util/spellings.js";
import type { Facts } from "./use.js";

/** The specifier of one of our guards. It captures the method's part of the slug. */
const GUARD_PATH =
  /string-ponyfills\/(?:dist\/\w+\/polyfills\/)?guards\/(?:array-|promise-)?([\w-]+)/;

/** In a call, or in a chunk that only makes guards for others to call. The package's own name is none. */
const MARK = new RegExp(String.raw`\b${MARKS.guard}(?!s)`);

/** Each ponyfill of a method starts by refusing a receiver of `null` in these words. */
const REFUSAL_OF_NULL = new RegExp(String.raw`TypeError\(${QUOTE}Called on `);

/** The guard of `RegExp`: `arguments.length && value !== RegExp`, or its import. */
const UNMARKED_HELPER =
  /arguments\.length\s*(?:&&|\|\|)\s*(?:[\w$]+\s*[!=]==?\s*RegExp|RegExp\s*[!=]=)|\/guards\/reg-exp[^-]/;

export function signsOfEarlierRelease(
  visited: Path[],
  code: string
): Pick<Facts, "unmarkedPonyfills" | "holdsOurRuntime" | "holdsUnmarkedHelper"> {
  const isMarked = MARK.test(code);
  return {
    unmarkedPonyfills: new Set(isMarked ? [] : visited.flatMap((path) => ponyfillAt(path) ?? [])),
    holdsOurRuntime: !isMarked && (REFUSAL_OF_NULL.test(code) || GUARD_PATH.test(code)),
    holdsUnmarkedHelper: UNMARKED_HELPER.test(code)
  };
}

/** The name of a ponyfill that is imported, or that is the only property of an object, as ours are. */
function ponyfillAt({ node, parent }: Path): string | undefined {
  if (isProperty(node) && parent?.node.type === "ObjectExpression")
    return parent.node.properties.length === 1 && isFunction(node.value) ? nameOf(node) : undefined;
  const slug = node.type === "Literal" ? GUARD_PATH.exec(literalText(node) ?? "")?.[1] : undefined;
  return slug && fromSlug(slug);
}
