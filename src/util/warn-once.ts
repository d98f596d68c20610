const told = new Set<string>();

/** For what holds for a whole build, which a host may set up many times over. */
export function warnOnce(message: string): void {
  if (!told.has(message)) console.warn(`string-ponyfills: ${message}`);
  told.add(message);
}
