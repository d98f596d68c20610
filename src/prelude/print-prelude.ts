import type { Prelude } from "./plan-prelude.js";

/** A string literal in ASCII, so that a user's text stays text in any encoding and edition. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}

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
