import type { NextConfig } from "next";
import { methodNames } from "../methods/catalogue.js";
import type { Options } from "../options/options.js";
import { Build } from "./shared/build.js";
import { LOADER } from "./shared/loader-rules.js";
import { toPlain } from "./shared/plain-options.js";
import webpackPlugin from "./webpack.js";

type ConfigFunction = (
  phase: string,
  context: { defaultConfig: NextConfig }
) => NextConfig | Promise<NextConfig>;

const SCRIPTS = "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}";

/** Adds the rewrite to a Next.js config, under Turbopack and under webpack. */
export default function withStringPonyfills(config?: NextConfig, options?: Options): NextConfig;
export default function withStringPonyfills(
  config: ConfigFunction | Promise<NextConfig>,
  options?: Options
): ConfigFunction;
export default function withStringPonyfills(
  config: NextConfig | ConfigFunction | Promise<NextConfig> = {},
  options: Options = {}
): NextConfig | ConfigFunction {
  const build = new Build(options);
  if (typeof config === "function")
    return async (phase, context) => extend(await config(phase, context), build);
  if (config instanceof Promise) return async () => extend(await config, build);
  return extend(config, build);
}

function extend(config: NextConfig, { options, settings }: Build): NextConfig {
  // Every name, as only the loader is told the project's root, and with that its targets.
  const names = [...methodNames, ...settings.extensions.keys()].map((name) =>
    name.replaceAll("$", "\\$")
  );
  const rule = {
    condition: { content: new RegExp(`(^|[^\\w])(${names.join("|")})([^\\w]|$)`) },
    loaders: [{ loader: LOADER, options: { ...toPlain(options, settings.fingerprint) } }]
  };
  const { [SCRIPTS]: ownRules = [], ...otherRules } = config.turbopack?.rules ?? {};
  return {
    ...config,
    turbopack: {
      ...config.turbopack,
      rules: { ...otherRules, [SCRIPTS]: [ownRules, rule].flat() }
    },
    webpack(given: { plugins: unknown[] }, context) {
      given.plugins.push(webpackPlugin(options));
      return (config.webpack ? config.webpack(given, context) : given) as unknown;
    }
  };
}
