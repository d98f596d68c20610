import type { Tree } from "../analysis/analyze-file.js";
import { isCall, literalText, nameOf } from "../syntax/node.js";
import { type Path, rootPath, walk } from "../syntax/walk.js";
import { propertyOf } from "./properties.js";

/**
 * The built-ins that a bundled copy of core-js installs, such as "String.includes" for
 * `install({ target: "String", proto: true }, { includes: function () {} })`.
 */
export function installedByCoreJs({ program, childKeys, mayHoldName }: Tree): Set<string> {
  const installed = new Set<string>();
  function visit({ node }: Path): boolean {
    const [options, methods] = isCall(node) ? node.arguments : [];
    const target = methods?.type === "ObjectExpression" && propertyOf(options, "target");
    if (!target) return true;
    for (const method of methods.properties)
      installed.add(`${literalText(target)}.${nameOf(method)}`);
    return true;
  }
  walk(rootPath(program), childKeys, visit, mayHoldName);
  return installed;
}
