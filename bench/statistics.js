export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);

export function median(values) {
  const sorted = values.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function millisecondsOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}
