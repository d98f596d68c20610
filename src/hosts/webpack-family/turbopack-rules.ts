import type { NextConfig } from "next";
import { compareVersions } from "../../catalogue/compare-versions.js";
import { currentSettings } from "../../config/current-settings.js";
import type { Options } from "../../config/options.js";
import { withPackageOptions } from "../../config/package-options.js";
import { filterForAnyTargets } from "../common/build.js";
import { toPlain } from "./plain-options.js";
import { LOADER } from "./plugin.js";

const SCRIPTS = "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}";

/** Each major release of Next has its own form of rule, and before 15.3 its own place for them. */
export function withTurbopackRules(
  config: NextConfig,
  options: Options,
  version: string,
  root: string
): NextConfig {
  const [browser, server] = [false, true].map((isServer) => {
    const targets = { isServer };
    const { fingerprint } = currentSettings(options, root, targets);
    return {
      loaders: [{ loader: LOADER, options: { ...toPlain(options, fingerprint, targets) } }]
    };
  });

  if (compareVersions(version, "16") >= 0) {
    const complete = withPackageOptions(options, root).options;
    // The rules outlive an edit of package.json under the dev server.
    const beyondStrings = complete.beyondStrings || process.env.NODE_ENV === "development";
    const content = { content: filterForAnyTargets({ ...complete, beyondStrings }) };
    const { [SCRIPTS]: own = [], ...others } = config.turbopack?.rules ?? {};
    const added = [
      { ...browser, condition: { all: ["browser", content] } },
      { ...server, condition: { all: [{ not: "browser" }, content] } }
    ];
    const rules = { ...others, [SCRIPTS]: [own, added].flat() };
    return { ...config, turbopack: { ...config.turbopack, rules } } as NextConfig;
  }

  const extended = (given: { rules?: object } = {}): object => ({
    ...given,
    rules: { ...given.rules, [SCRIPTS]: { browser, default: server } }
  });
  if (compareVersions(version, "15.3") >= 0)
    return { ...config, turbopack: extended(config.turbopack) };
  const experimental = config.experimental as { turbo?: object } | undefined;
  return {
    ...config,
    experimental: { ...experimental, turbo: extended(experimental?.turbo) } as object
  };
}
