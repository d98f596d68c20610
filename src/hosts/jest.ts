import type { Options as SwcOptions } from "@swc/core";
import type { Options } from "../options/options.js";
import { attachMapUrl, readAttachedMap, toDataUrl } from "../text/maps/attached-map.js";
import { Build } from "./shared/build.js";
import { canResolveGuards } from "../prelude/can-resolve-guards.js";
import { loadPeer } from "./shared/load-peer.js";

interface JestOptions {
  config: { rootDir: string };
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

  const rewrite: Step<string> = (code, filename, { config }) => {
    build.root = config.rootDir;
    const output = build.rewrite(
      { code, filename, relativeGuards: !canResolveGuards(filename), becomesCommonJs: true },
      { inputSourceMap: readAttachedMap(code, filename)?.json }
    );
    // `@swc/jest` takes no map for a single file, but SWC reads one from the code.
    return output?.map ? attachMapUrl(output.code, toDataUrl(output.map)) : code;
  };
  return {
    canInstrument: inner.canInstrument,
    process: (code, ...rest) => inner.process(rewrite(code, ...rest), ...rest),
    processAsync: (code, ...rest) => inner.processAsync(rewrite(code, ...rest), ...rest),
    getCacheKey(code, filename, jestOptions) {
      build.root = jestOptions.config.rootDir;
      return inner.getCacheKey(code, filename, jestOptions) + build.settings.fingerprint;
    }
  };
}

export default { createTransformer };
