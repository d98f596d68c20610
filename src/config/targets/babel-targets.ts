import type { Targets } from "./browsers-of.js";
import type { StatedTargets } from "./host-targets.js";

/** A preset as a config lists it, or as Babel has loaded it. */
interface Preset {
  name: string;
  options?: { targets?: Targets; browserslistEnv?: string; configPath?: string };
}

const PRESET_ENV = /(^|[\\/])@babel[\\/](preset-)?env([\\/]|$)/;

export function statedInPresets(presets: Preset[]): StatedTargets[] {
  return presets.flatMap(
    ({
      name,
      options: { targets, browserslistEnv: env, configPath: config } = {}
    }): StatedTargets[] => {
      if (!PRESET_ENV.test(name)) return [];
      if (targets) return [{ from: "preset-env's targets", targets }];
      return env || config
        ? [{ from: "preset-env's browserslist config", section: { env, config } }]
        : [];
    }
  );
}

interface BabelOptions {
  targets?: Targets;
  presets?: unknown;
  envName?: string;
  env?: Record<string, BabelOptions | undefined>;
  overrides?: BabelOptions[];
}

/** What options for Babel state: at the top and in preset-env, in the active `env` and in any override. */
export function statedInBabel(
  options: BabelOptions,
  where: string,
  envName: string = options.envName ??
    (process.env.BABEL_ENV || process.env.NODE_ENV || "development")
): StatedTargets[] {
  const listed = Array.isArray(options.presets) ? options.presets.filter(Array.isArray) : [];
  const nested = [options.env?.[envName] ?? [], options.overrides ?? []].flat();
  return [
    ...(options.targets ? [{ from: `${where}'s targets`, targets: options.targets }] : []),
    ...statedInPresets(
      listed.map(([name, given]) => ({ name: String(name), options: given ?? {} }))
    ),
    ...nested.flatMap((one) => statedInBabel(one, where, envName))
  ];
}
