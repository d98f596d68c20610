import { quote } from "../../util/quote.js";
import type { Prelude } from "./plan-prelude.js";
import { printBring } from "./print-calls.js";

/** The prelude's statements, one a line. */
export function printPrelude(prelude: Prelude, isTypeScript: boolean): string[] {
  const { format, imports, inline, temporary, brings } = prelude;
  // A project without Node's types knows no `require`.
  const unchecked = isTypeScript ? ["// @ts-ignore"] : [];
  const lines = imports.flatMap(({ local, specifier, whole, type }) => {
    if (format === "import") return `import ${local} from ${quote(specifier)};`;
    const value = `require(${quote(specifier)})${whole ? "" : '["default"]'}`;
    return [...unchecked, `var ${local}${type ? `: ${type}` : ""} = ${value};`];
  });
  if (inline) lines.push(...unchecked, inline);
  if (temporary) lines.push(`var ${temporary};`);
  return [...lines, ...brings.map((bring) => printBring(bring, prelude))];
}
