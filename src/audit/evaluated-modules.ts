import { isCall, isIdentifier, literalText, type Node } from "../syntax/node.js";

/** It is in the text of each module that webpack's `devtool: "eval"` and its like keep as a string. */
const SOURCE_URL_MARK = "//# sourceURL=";

/** The code in `eval("…")`, or with trusted types in `eval(trust("…"))`. */
export function evaluatedModuleAt(node: Node): string | undefined {
  const [given] = isCall(node) && isIdentifier(node.callee, "eval") ? node.arguments : [];
  const argument = given && isCall(given) ? given.arguments[0] : given;
  const text = argument && literalText(argument);
  return text?.includes(SOURCE_URL_MARK) ? text : undefined;
}
