/**
 * One list of plugins may serve several builds at once, and a hook is not told which build calls it.
 * So the `options` hook puts plugins that are the build's own in place of the shared ones.
 */
export async function withOwnPlugins<Given extends { plugins?: unknown }>(
  options: Given,
  shared: object[],
  own: object[]
): Promise<Given> {
  const plugins = await flattened(options.plugins);
  // Vite, for one, hands Rollup copies of its plugins.
  const placeOf = (plugin: unknown): number =>
    shared.findIndex(
      (one) => Reflect.get(one, "api") === (plugin as { api?: unknown } | null)?.api
    );
  return { ...options, plugins: plugins.map((plugin) => own[placeOf(plugin)] ?? plugin) };
}

async function flattened(given: unknown): Promise<unknown[]> {
  const value = await given;
  return Array.isArray(value) ? (await Promise.all(value.map(flattened))).flat() : [value];
}

/** Gives each plugin an `api` by which its copies are known. */
export const identified = <Plugin extends object>(plugins: Plugin[]): Plugin[] =>
  plugins.map((plugin) => Object.assign(plugin, { api: {} }));
