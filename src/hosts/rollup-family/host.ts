import path from "node:path";
import type { ModuleFacts } from "../../config/module-facts.js";
import type { Source } from "../../pipeline/shipped.js";
import { withoutQuery } from "../../util/paths.js";
import type { Build } from "../common/build.js";

export interface OutputShape {
  format?: string;
  preserveModules?: boolean;
}

/** The part of a plugin's `this` that Rollup, Rolldown and Vite share. */
export interface Context {
  environment?: { name: string; getTopLevelConfig?(): object };
  addWatchFile(file: string): void;

  warn(message: string): void;
  /** Since Rollup 3.25. */
  info?(message: string): void;
  error(message: string): never;
  resolve(
    id: string,
    importer: string | undefined,
    options: object
  ): Promise<{ id: string; external?: unknown } | null>;
}

/** One build of Rollup, Rolldown or Vite: what differs between them, and what its passes keep. */
export class RollupBuild {
  /** The modules in each file that a worker's own build has made. */
  readonly workers = new Map<string, Source[]>();
  /** The ids of scripts that are in a syntax which a later plugin must first compile. */
  readonly unparsed = new Set<string>();
  /** Whether the host leaves this package out of the bundle. */
  guardsAreExternal?: Promise<boolean>;
  /** True while the host works that out. */
  isAskingHost = false;

  constructor(
    readonly build: Build,
    readonly factsOf: (id: string, filename: string) => ModuleFacts,
    /** What is known of the outputs; undefined where nothing is bundled for the user to ship. */
    readonly outputs?: OutputShape[]
  ) {}

  filenameOf(id: string): string {
    return path.resolve(this.build.root, fileOf(id));
  }
}

export const fileOf = (id: string): string => withoutQuery(id.replace(/^\0/, ""));

/** Gives the build that a hook was called for. */
export type BuildFinder = (context: Context, isServer?: boolean) => RollupBuild;
