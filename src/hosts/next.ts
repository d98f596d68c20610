import type { NextConfig } from "next";
import type { Options } from "../config/options.js";
import { Build } from "./common/build.js";
import { hostVersion, requireVersion } from "./common/peers.js";
import { loaderRulesPlugin } from "./webpack-family/plugin.js";
import { withTurbopackRules } from "./webpack-family/turbopack-rules.js";

type ConfigFunction = (
  phase: string,
  context: { defaultConfig: NextConfig }
) => NextConfig | Promise<NextConfig>;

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

function extend(config: NextConfig, build: Build): NextConfig {
  const version = hostVersion("next", build.root);
  requireVersion("next", version);
  return {
    ...withTurbopackRules(config, build, version ?? "16"),
    webpack(given: { plugins: unknown[] }, context) {
      // The `target` in Next's webpack config is Next's own, and no statement of the user's.
      given.plugins.push(loaderRulesPlugin(build.options, { isServer: context.isServer }));
      return (config.webpack ? config.webpack(given, context) : given) as unknown;
    }
  };
}
