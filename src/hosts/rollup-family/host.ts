import path from "node:path";
import type { ModuleFacts } from "../../config/module-facts.js";
import type { SourceFile } from "../../parse/source-file.js";
import type { Shipped } from "../../report/summary.js";
import type { Notes } from "../../rules/notes.js";
import type { Build } from "../common/build.js";

export interface OutputShape {
  format?: string;
  preserveModules?: boolean;
}

/** The part of a plugin's `this` that Rollup, Rolldown and Vite share. */
export interface Context {
  environment?: { name: string; getTopLevelConfig?(): object };
  addWatchFile(file: string): void;
  emitFile(file: object): unknown;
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

/** What is kept of a module that names something lacking. Rollup keeps it in its cache too. */
export interface Kept {
  fingerprint: string;
  notes?: Notes;
  /** Its forms, until they have been read for notes. */
  unread?: SourceFile[];
}

/** One build of Rollup, Rolldown or Vite: what differs between them, and what its passes keep. */
export class RollupBuild {
  /** By module id. */
  readonly modules = new Map<string, Kept>();
  /** Scripts that go into no chunk: workers, assets and a page's own. */
  readonly apart = new Map<string, Shipped>();
  /** The ids of scripts that are in a syntax which a later plugin must first compile. */
  readonly unparsed = new Set<string>();
  /** Whether the host leaves this package out of the bundle. */
  guardsAreExternal?: Promise<boolean>;
  /** A build with several outputs has one summary. */
  isSummarized = false;
  #reading: Promise<unknown> = Promise.resolve();

  constructor(
    readonly build: Build,
    readonly factsOf: (id: string, filename: string) => ModuleFacts,
    /** What is known of the outputs; undefined where nothing is bundled for the user to ship. */
    readonly outputs?: OutputShape[]
  ) {}

  /** Best started once all modules are loaded: the bundler then has a core to spare. */
  readNotes(): Promise<unknown> {
    const started = [...this.modules.values()].map(async (kept) => {
      const { unread } = kept;
      kept.unread = undefined;
      if (unread) kept.notes = await this.build.notesOn(unread);
    });
    this.#reading = Promise.all([this.#reading, ...started]);
    // A failure is for whoever awaits this.
    this.#reading.catch(() => {});
    return this.#reading;
  }

  filenameOf(id: string): string {
    return path.resolve(this.build.root, fileOf(id));
  }
}

export const fileOf = (id: string): string => id.replace(/^\0/, "").split("?")[0];

/** Gives the build that a hook was called for. */
export type BuildFinder = (context: Context, isServer?: boolean) => RollupBuild;
