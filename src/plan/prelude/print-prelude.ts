import { quote } from "../../util/quote.js";
import type { Prelude } from "./plan-prelude.js";

/** The prelude's statements, one a line. */
export function printPrelude(
  { format, imports, inline, temporary }: Prelude,
  isTypeScript: boolean
): string[] {
  const lines = imports.map(({ local, specifier, whole }) =>
    format === "import"
      ? `import ${local} from ${quote(specifier)};`
      : `var ${local} = require(${quote(specifier)})${whole ? "" : '["default"]'};`
  );
  if (inline) lines.push(...(isTypeScript ? ["// @ts-ignore"] : []), inline);
  if (temporary) lines.push(`var ${temporary};`);
  return lines;
}
