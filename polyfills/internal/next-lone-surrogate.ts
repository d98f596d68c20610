/** The index of the first unpaired surrogate at or after `index`, or -1. */
export default function nextLoneSurrogate(string: string, index: number): number {
  for (; index < string.length; index++) {
    const block = string.charCodeAt(index) >> 10;
    if (block === 0x36 && string.charCodeAt(index + 1) >> 10 === 0x37) index++;
    else if (block === 0x36 || block === 0x37) return index;
  }
  return -1;
}
