import type { Options as SwcOptions } from "@swc/core";
import path from "node:path";
import type { Options } from "../config/options.js";
import { findSwcrc } from "../config/targets/swc-targets.js";
import { attachMapUrl, toDataUrl, usableAttachedMap } from "../emit/maps/attached-map.js";
import { canResolveGuards } from "../plan/prelude/can-resolve-guards.js";
import { Build } from "./common/build.js";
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
  const build = new Build(options);
  build.reportsAtOnce = true;
  const swcJest = loadPeer<{ createTransformer(swc?: SwcOptions): Transformer }>(
    "@swc/jest",
    "jest"
  );
  const inner = swcJest.createTransformer(swc);

  function describe(filename: string, { config }: JestOptions): ReturnType<typeof describeFile> {
    build.root = config.rootDir;
    // SWC looks for a .swcrc above each file, unless it is told not to.
    const swcrc = swc?.swcrc === false ? undefined : findSwcrc(path.dirname(filename));
    return describeFile(filename, { ...swc, module: { type: "commonjs" } }, swcrc);
  }

  const rewrite: Step<string> = (code, filename, jestOptions) => {
    if (!build.mayHaveSite.test(code)) return code;
    const { facts, targets } = describe(filename, jestOptions);
    const relativeGuards = !canResolveGuards(filename);
    const output = build.rewrite(
      { code, filename, ...facts, relativeGuards, countsBranches: jestOptions.instrument },
      { targets, inputSourceMap: usableAttachedMap(code, filename) }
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
      if (!build.mayHaveSite.test(code)) return key;
      return key + build.settingsFor(filename, describe(filename, jestOptions).targets).fingerprint;
    }
  };
}

export default { createTransformer };
