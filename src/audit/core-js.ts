import type { Tree } from "../analysis/analyze-file.js";
import { hasOffsetWithin, offsetsOf } from "../parse/mentions.js";
import { isCall, literalText, nameOf } from "../syntax/node.js";
import { type Path, rootPath, walk } from "../syntax/walk.js";
import { propertyOf } from "./properties.js";

/**
 * The full names of what a bundled copy of core-js installs, such as "String.prototype.includes" for
 * `install({ target: "String", proto: true }, { includes: function () {} })`.
 */
export function installedByCoreJs({ program, childKeys }: Tree, code: string): Set<string> {
  const installed = new Set<string>();
  const options = offsetsOf(code, /\b(?:target|global)["']?\s*:/g);
  function visit({ node }: Path): boolean {
    const [first, methods] = isCall(node) ? node.arguments : [];
    if (methods?.type !== "ObjectExpression") return true;
    const target = propertyOf(first, "target");
    const owner =
      target && `${literalText(target)}.${propertyOf(first, "proto") ? "prototype." : ""}`;
    const prefix = propertyOf(first, "global") ? "" : owner;
    if (prefix !== undefined)
      for (const method of methods.properties) installed.add(prefix + nameOf(method));
    return true;
  }
  walk(rootPath(program), childKeys, visit, (node) =>
    hasOffsetWithin(options, node.start, node.end)
  );
  return installed;
}
