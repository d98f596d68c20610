// What differs between the `build` objects that esbuild and Bun give a plugin.
import type { BuildOptions, PluginBuild } from "esbuild";

export const isBun = (esbuild: PluginBuild): boolean => "config" in esbuild;

export const optionsOf = (esbuild: PluginBuild): BuildOptions =>
  (esbuild as { config?: BuildOptions }).config ?? esbuild.initialOptions;

/** Changes an option until esbuild has read it, so that the user's object can serve another build. */
export function lend<Key extends keyof BuildOptions>(
  esbuild: PluginBuild,
  key: Key,
  value: BuildOptions[Key]
): void {
  const options = optionsOf(esbuild);
  const had = key in options;
  const before = options[key];
  options[key] = value;
  function giveBack(): void {
    if (had) options[key] = before;
    else delete options[key];
  }
  // Bun starts a build before it reads the options.
  if (isBun(esbuild)) esbuild.onEnd(giveBack);
  else esbuild.onStart(giveBack);
}
