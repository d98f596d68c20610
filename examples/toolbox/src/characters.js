const JOINER = 0x200d;

// IE 11 has neither Intl.Segmenter nor \p{M}, so the common cases are listed.
const ATTACHED = [
  [0x300, 0x36f], // combining marks
  [0x1ab0, 0x1aff],
  [0x1dc0, 0x1dff],
  [0x20d0, 0x20ff], // keycaps among them
  [0xfe00, 0xfe0f], // variation selectors
  [0xfe20, 0xfe2f],
  [JOINER, JOINER],
  [0x1f3fb, 0x1f3ff], // skin tones
  [0xe0020, 0xe007f] // the tags of a region's flag
];

const isAttached = (point) => ATTACHED.some((range) => point >= range[0] && point <= range[1]);
const isFlagHalf = (point) => point >= 0x1f1e6 && point <= 0x1f1ff;

/** The characters as a reader sees them: an emoji or an accented letter is one. */
export function characters(text) {
  const found = [];
  for (let index = 0, previous; index < text.length;) {
    const point = text.codePointAt(index);
    const piece = String.fromCodePoint(point);
    const completesFlag = isFlagHalf(point) && isFlagHalf(previous) && found.at(-1).length === 2;
    if (index > 0 && (isAttached(point) || previous === JOINER || completesFlag)) {
      found[found.length - 1] += piece;
    } else {
      found.push(piece);
    }
    previous = point;
    index += piece.length;
  }
  return found;
}
