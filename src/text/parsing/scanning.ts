export function isDigit(character: number): boolean {
  return character >= 0x30 && character <= 0x39;
}

export function isWordCharacter(character: number): boolean {
  const lower = character | 0x20;
  return (
    (lower >= 0x61 && lower <= 0x7a) ||
    isDigit(character) ||
    character === 0x5f ||
    character === 0x24 ||
    character > 0x7f
  );
}

/** Past a string or a regular expression. One left open on its line is JSX text or a division. */
export function endOfLiteral(code: string, start: number): number {
  const delimiter = code.charCodeAt(start);
  let inClass = false;
  for (let index = start + 1; index < code.length; index++) {
    const character = code.charCodeAt(index);
    if (character === delimiter && !inClass) return index + 1;
    if (character === 0x0a) break;
    if (character === 0x5c) index++;
    else if (character === 0x5b) inClass = delimiter === 0x2f;
    else if (character === 0x5d) inClass = false;
  }
  return start + 1;
}

/** Past the next backtick or `${`. */
export function endOfTemplatePart(code: string, from: number): number {
  for (let index = from; index < code.length; index++) {
    const character = code.charCodeAt(index);
    if (character === 0x60) return index + 1;
    if (character === 0x5c) index++;
    else if (character === 0x24 && code.charCodeAt(index + 1) === 0x7b) return index + 2;
  }
  return code.length;
}
