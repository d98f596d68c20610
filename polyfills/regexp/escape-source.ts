const LINE_ENDS = "\n\r\u2028\u2029";
const LINE_END_ESCAPES = ["n", "r", "u2028", "u2029"];

/** https://tc39.es/ecma262/#sec-escaperegexppattern */
export default function escapeSource(source: string): string {
  let escaped = "";
  let isInClass = false;
  let followsBackslash = false;
  for (const character of source.split("")) {
    const lineEnd = LINE_END_ESCAPES[LINE_ENDS.indexOf(character)];
    if (!followsBackslash) {
      if (lineEnd || (character === "/" && !isInClass)) escaped += "\\";
      if (character === "[" || character === "]") isInClass = character === "[";
    }
    escaped += lineEnd || character;
    followsBackslash = !followsBackslash && character === "\\";
  }
  return escaped || "(?:)";
}
