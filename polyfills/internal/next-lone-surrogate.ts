import { isLead, isTrail } from "./surrogates.js";

/** The index of the first unpaired surrogate at or after `index`, or -1. */
export default function nextLoneSurrogate(string: string, index: number): number {
  for (; index < string.length; index++) {
    const unit = string.charCodeAt(index);
    if (isLead(unit) && isTrail(string.charCodeAt(index + 1))) index++;
    else if (isLead(unit) || isTrail(unit)) return index;
  }
  return -1;
}
