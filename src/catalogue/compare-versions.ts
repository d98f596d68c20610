const parsed = new Map<string, number[]>();

function partsOf(version: string): number[] {
  let parts = parsed.get(version);
  if (!parts) {
    parts = version
      .split(".")
      .map((part) => (/^\d/.test(part) ? parseInt(part, 10) : Number.MAX_VALUE));
    parsed.set(version, parts);
  }
  return parts;
}

/** Orders dotted versions. A preview such as Safari's "TP" is newer than any release. */
export function compareVersions(left: string, right: string): number {
  const leftParts = partsOf(left);
  const rightParts = partsOf(right);
  for (let index = 0; index < Math.max(leftParts.length, rightParts.length); index++) {
    const difference = (leftParts[index] ?? 0) - (rightParts[index] ?? 0);
    if (difference) return Math.sign(difference);
  }
  return 0;
}
