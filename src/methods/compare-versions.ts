/** Orders dotted versions. A preview such as Safari's "TP" is newer than any release. */
export function compareVersions(left: string, right: string): number {
  const [leftParts, rightParts] = [left, right].map((version) =>
    version.split(".").map((part) => (/^\d/.test(part) ? parseInt(part, 10) : Number.MAX_VALUE))
  );
  for (let index = 0; index < Math.max(leftParts.length, rightParts.length); index++) {
    const difference = (leftParts[index] ?? 0) - (rightParts[index] ?? 0);
    if (difference) return Math.sign(difference);
  }
  return 0;
}
