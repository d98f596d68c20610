import { keyOf } from "../../config/key-of.js";
import type { Options } from "../../config/options.js";
import type { HostTargets } from "../../config/targets/host-targets.js";

/** What a plugin tells the loader. Turbopack and worker pools take only plain data. */
export interface PlainOptions {
  json: string;
  /** Unused by the loader. Turbopack's cache follows it. */
  fingerprint: string;
  /** Default: what the compiler's config states. */
  targets?: HostTargets;
  /** The loader runs after the others, on what they have compiled. */
  isLate?: boolean;
  /** The plugin guards the scripts that are emitted as files. */
  guardsFiles?: boolean;
}

export const isPlainOptions = (options: Options | PlainOptions): options is PlainOptions =>
  "json" in options && "fingerprint" in options;

export function toPlain(options: Options, fingerprint: string, targets: HostTargets): PlainOptions {
  return {
    json: keyOf(options),
    fingerprint,
    targets: JSON.parse(JSON.stringify(targets)) as HostTargets
  };
}

export function fromPlain({ json }: Pick<PlainOptions, "json">): Options {
  return JSON.parse(json, (_, value: { $regExp?: [string, string] } | null) =>
    value?.$regExp ? new RegExp(...value.$regExp) : value
  ) as Options;
}
