// A mangler of properties renames the marks. The guards still work, but no reader can tell them apart.
import { MARKS } from "../catalogue/marks.js";
import { isProperty, literalText, nameOf } from "../syntax/node.js";
import type { Path } from "../syntax/walk.js";

const ALL_MARKS = new Set<string | undefined>(Object.values(MARKS));

export const RENAMED_MARKS_DOUBT =
  "A mangler of properties has renamed them. The guards still work, but this cannot be checked. " +
  "To spare the marks, set mangle: { properties: { regex: /^(?!ponyfill)/ } } in Terser, " +
  "reserveProps: /^ponyfill/ in esbuild, or mangleProps: { exclude: /^ponyfill/ } in Oxc.";

/** The runtime says `{ ponyfill: "ponyfill" }`. This gives the key, if that is another by now. */
export function renamedMarkAt({ node }: Path): string | undefined {
  const mark = isProperty(node) ? literalText(node.value) : undefined;
  const key = nameOf(node) ?? "";
  return ALL_MARKS.has(mark) && key !== mark && isMinified(key) ? key : undefined;
}

/** The program's own `{ kind: "ponyfill" }` has a word as its key. */
const isMinified = (name: string): boolean => /^[\w$]{1,3}$/.test(name);
