import type { Options as SwcOptions } from "@swc/core";
import path from "node:path";
import type { ModuleFacts } from "../config/module-facts.js";
import type { Options } from "../config/options.js";
import { withPackageOptions } from "../config/package-options.js";
import { findSwcrc } from "../config/targets/swc-targets.js";
import { validateOptions } from "../config/validate-options.js";
import { attachMapUrl, toDataUrl, usableAttachedMap } from "../emit/maps/attached-map.js";
import { canResolveGuards } from "../plan/prelude/can-resolve-guards.js";
import { memoize } from "../util/memoize.js";
import { Build, filterForAnyTargets } from "./common/build.js";
import { loadPeer } from "./common/peers.js";
import { describeFile } from "./swc-family/describe-file.js";

interface JestOptions {
  config: { rootDir: string };
  instrument?: boolean;
}

type Step<Result> = (code: string, filename: string, jestOptions: JestOptions) => Result;

interface Transformer {
  canInstrument?: boolean;
  process: Step<{ code: string }>;
  processAsync: Step<Promise<{ code: string }>>;
  getCacheKey: Step<string>;
}

/** `swc` holds the options of `@swc/jest`, which reads `.swcrc` if there are none. */
function createTransformer({ swc, ...options }: Options & { swc?: SwcOptions } = {}): Transformer {
  validateOptions(options);
  const filterIn = memoize((root: string) =>
    filterForAnyTargets(withPackageOptions(options, root).options)
  );
  const swcJest = loadPeer<{ createTransformer(swc?: SwcOptions): Transformer }>(
    "@swc/jest",
    "jest"
  );
  const inner = swcJest.createTransformer(swc);

  function describe(
    filename: string,
    { config }: JestOptions
  ): { facts: ModuleFacts; build: Build } {
    // SWC looks for a .swcrc above each file, unless it is told not to.
    const swcrc = swc?.swcrc === false ? undefined : findSwcrc(path.dirname(filename));
    const { facts, targets } = describeFile(
      filename,
      { ...swc, module: { type: "commonjs" } },
      swcrc
    );
    return { facts, build: new Build(options, { root: config.rootDir, targets }) };
  }

  const rewrite: Step<string> = (code, filename, jestOptions) => {
    if (!filterIn(jestOptions.config.rootDir).test(code)) return code;
    const { facts, build } = describe(filename, jestOptions);
    const relativeGuards = !canResolveGuards(filename);
    const output = build.rewrite(
      { code, filename, ...facts, relativeGuards, countsBranches: jestOptions.instrument },
      { inputSourceMap: usableAttachedMap(code, filename) }
    );
    // `@swc/jest` takes no map for a single file, but SWC reads one from the code.
    return output?.map ? attachMapUrl(output.code, toDataUrl(output.map)) : code;
  };
  return {
    canInstrument: inner.canInstrument,
    process: (code, ...rest) => inner.process(rewrite(code, ...rest), ...rest),
    processAsync: (code, ...rest) => inner.processAsync(rewrite(code, ...rest), ...rest),
    getCacheKey(code, filename, jestOptions) {
      const key = inner.getCacheKey(code, filename, jestOptions);
      if (!filterIn(jestOptions.config.rootDir).test(code)) return key;
      return key + describe(filename, jestOptions).build.settingsFor(filename).fingerprint;
    }
  };
}

export default { createTransformer };
