import type { ModuleFacts } from "../../config/module-facts.js";
import type { HostTargets } from "../../config/targets/host-targets.js";

export interface OutputShape {
  format?: string;
  preserveModules?: boolean;
}

/** The part of a plugin's `this` that Rollup, Rolldown and Vite share. */
export interface Context {
  environment?: { name: string };
  addWatchFile(file: string): void;
  warn(message: string): void;
  resolve(
    id: string,
    importer: string | undefined,
    options: object
  ): Promise<{ external?: unknown } | null>;
}

/** What differs between Rollup, Rolldown and Vite. */
export interface RollupHost {
  factsOf(id: string, filename: string): ModuleFacts;
  /** Default: the build's own. */
  targetsOf?(context: Context, isServer: boolean): HostTargets;
  /** What is known of the outputs; undefined where nothing is bundled for the user to ship. */
  outputs(): OutputShape[] | undefined;
  /** Vite orders by `enforce`, and a hook's own `order` would put it after the import analysis. */
  ordersByHook: boolean;
}
