import { currentSettings } from "../../options/current-settings.js";
import type { Options } from "../../options/options.js";
import type { Settings } from "../../options/settings.js";
import { validateOptions } from "../../options/validate-options.js";
import { DebugReport } from "../../report/debug-report.js";
import type { MapOptions, Output } from "../../text/edits/apply-edits.js";
import { rewriteFile } from "../../text/rewrite-file.js";
import type { SourceFile } from "../../text/source-file.js";

/** One plugin's state: its options, the root that its host reports, and the `debug` summary. */
export class Build {
  root: string = process.cwd();
  /** A dev server has no end of the build to wait for. */
  reportsAtOnce = false;

  constructor(
    readonly options: Options = {},
    private readonly report: DebugReport = new DebugReport()
  ) {
    validateOptions(options);
  }

  /** Each read looks at the config on disk, so read it once for a file and pass it on. */
  get settings(): Settings {
    return currentSettings(this.options, this.root);
  }

  rewrite(
    file: SourceFile,
    maps?: MapOptions,
    settings: Settings = this.settings
  ): Output | undefined {
    const { sites, output } = rewriteFile(file, settings, maps);
    if (this.options.debug) this.report.add(settings, file.filename, sites);
    if (this.reportsAtOnce && sites.length > 0) this.printSummary();
    return output;
  }

  printSummary(): void {
    if (this.options.debug) this.report.flush();
  }
}
