/** GetMethod's test of what it found. `!= null` would also pass over `document.all`. */
export default function isPresent(method: unknown): method is () => unknown {
  return method !== undefined && method !== null;
}
