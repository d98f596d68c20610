import type { Project } from "../config/project.js";
import type { Settings } from "../config/settings.js";
import type { TargetSource } from "../config/targets/choose-targets.js";
import { describeSources } from "../report/describe-sources.js";

/** Gives each file's settings, and remembers them for the closing lines. */
export class UsedTargets {
  readonly #used = new Set<Settings>();

  constructor(private readonly project: Project) {
    // A mistake in the options is told once, before any file is read.
    project.settingsFor();
  }

  settingsFor(file: string): Settings {
    const settings = this.project.settingsFor(file);
    this.#used.add(settings);
    return settings;
  }

  sources(): TargetSource[] {
    const all = [...this.#used].flatMap(({ sources }) => sources);
    return [...new Map(all.map((source) => [source.from, source])).values()];
  }

  describe(): string[] {
    const lines = new Set([...this.#used].flatMap(describeSources));
    return ["Targets:", ...[...lines].map((line) => `  ${line}`)];
  }
}
