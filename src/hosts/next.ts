import type { NextConfig } from "next";
import { compareVersions } from "../catalogue/compare-versions.js";
import type { Options } from "../config/options.js";
import { validateOptions } from "../config/validate-options.js";
import { hostVersion, requireVersion } from "./common/peers.js";
import { endHook, FIRST_WITH_END_HOOK } from "./frameworks/next-end.js";
import { nextProjectDir } from "./frameworks/next-project.js";
import { Website } from "./frameworks/website.js";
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
  validateOptions(options);
  const root = nextProjectDir();
  if (typeof config === "function")
    return async (phase, context) => extend(await config(phase, context), options, root);
  if (config instanceof Promise) return async () => extend(await config, options, root);
  return extend(config, options, root);
}

function extend(config: NextConfig, options: Options, root: string): NextConfig {
  const version = hostVersion("next", root);
  requireVersion("next", version);
  const hasEndHook = compareVersions(version ?? "16", FIRST_WITH_END_HOOK) >= 0;
  const website = hasEndHook ? new Website(root) : undefined;
  return {
    ...withTurbopackRules(config, options, version ?? "16", root),
    ...(website && { compiler: { ...config.compiler, ...endHook(config, options, website) } }),
    webpack(given: { plugins: unknown[] }, context) {
      // The `target` in Next's webpack config is Next's own, and no statement of the user's.
      given.plugins.push(loaderRulesPlugin(options, { isServer: context.isServer }, website));
      return (config.webpack ? config.webpack(given, context) : given) as unknown;
    }
  };
}
