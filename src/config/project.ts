import path from "node:path";
import { currentSettings } from "./current-settings.js";
import type { Options } from "./options.js";
import type { Settings } from "./settings.js";
import { ownFoldersAbove } from "./targets/choose-targets.js";
import type { HostTargets } from "./targets/host-targets.js";

/** The settings of one build. The disk is read once for each folder. */
export class Project {
  readonly #byFolder = new Map<string, Settings>();

  constructor(
    private readonly passed: Options,
    readonly root: string,
    readonly host: HostTargets = {}
  ) {}

  /** Those that were passed, and those of package.json. */
  get options(): Options {
    return this.settingsFor().options;
  }

  /** Without a file, the settings for the root and for every dependency. */
  settingsFor(filename?: string): Settings {
    const isOwn = filename !== undefined && ownFoldersAbove(filename, this.root).length > 0;
    const folder = isOwn ? path.dirname(filename) : "";
    let settings = this.#byFolder.get(folder);
    if (!settings) {
      settings = currentSettings(this.passed, this.root, this.host, filename);
      this.#byFolder.set(folder, settings);
    }
    return settings;
  }
}
