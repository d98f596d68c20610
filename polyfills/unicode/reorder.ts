import tables from "./tables.js";

/** The Canonical Ordering Algorithm, in place: The Unicode Standard, section 3.11. */
export default function reorder(codePoints: number[]): void {
  const classes = tables().combiningClass;
  for (let start = 0, end; start < codePoints.length; start = end + 1) {
    let ordered = true;
    let previous = 0;
    for (end = start; end < codePoints.length; end++) {
      const current = classes[codePoints[end]];
      if (!current) break;
      if (current < previous) ordered = false;
      previous = current;
    }
    if (!ordered) sortMarks(codePoints, start, end);
  }
}

/** A bucket sort: stable, which `Array.prototype.sort` was not, and linear on a long run. */
function sortMarks(codePoints: number[], start: number, end: number): void {
  const classes = tables().combiningClass;
  const buckets: (number[] | undefined)[] = [];
  for (let index = start; index < end; index++) {
    const markClass = classes[codePoints[index]] as number;
    const marks = buckets[markClass] || [];
    marks.push(codePoints[index]);
    buckets[markClass] = marks;
  }
  for (let bucket = 1; start < end; bucket++) {
    const marks = buckets[bucket];
    for (let mark = 0; marks && mark < marks.length; mark++) {
      codePoints[start] = marks[mark];
      start++;
    }
  }
}
