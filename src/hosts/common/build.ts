import type { Options } from "../../config/options.js";
import { Project } from "../../config/project.js";
import { rowsUnder } from "../../config/rules.js";
import type { Settings } from "../../config/settings.js";
import type { HostTargets } from "../../config/targets/host-targets.js";
import { validateOptions } from "../../config/validate-options.js";
import type { MapOptions, Output } from "../../emit/text/apply-edits.js";
import { mentionFilter } from "../../parse/mentions.js";
import { SCRIPT_FILE, type SourceFile } from "../../parse/source-file.js";
import { rewriteFile } from "../../pipeline/rewrite-file.js";
import { DebugReport } from "../../report/debug-report.js";
import { sitesInOriginal } from "../../report/original-sites.js";
import { StringPonyfillsError } from "../../util/error.js";
import { warnOnce } from "../../util/warn-once.js";

export interface RewriteOptions extends MapOptions {
  /** Default: the build's own. */
  targets?: HostTargets;
  /** What follows the file's name in the module's id. */
  query?: string;
  /** Outranks the option, for code that nothing else could serve. */
  helpers?: "inline";
  /** Told of a file that had to be left as it is. Default: the console. */
  onRefusal?(error: StringPonyfillsError): void;
}

/** One plugin's state: its options, what its host has told it, and the `debug` summary. */
export class Build {
  root: string = process.cwd();
  targets: HostTargets = {};
  /** A dev server has no end of the build to wait for. */
  reportsAtOnce = false;
  /** Matches all code that could have a site under any targets, for a host's native filter. */
  readonly mayHaveSite: RegExp;
  #projects = new WeakMap<HostTargets, Project>();

  constructor(
    readonly options: Options = {},
    private readonly report: DebugReport = new DebugReport()
  ) {
    validateOptions(options);
    const extensions = Object.keys(options.extensions ?? {}).map((name) => ({
      name,
      kind: "instance" as const
    }));
    this.mayHaveSite = mentionFilter([...rowsUnder(options), ...extensions]);
  }

  /** Settings are kept until this is called, as a build starts or a watched file changes. */
  restart(): void {
    this.#projects = new WeakMap();
  }

  settingsFor(filename?: string, targets: HostTargets = this.targets): Settings {
    let project = this.#projects.get(targets);
    if (project?.root !== this.root) {
      project = new Project(this.options, this.root, targets);
      this.#projects.set(targets, project);
    }
    return project.settingsFor(filename);
  }

  /** A file that cannot be parsed must not fail a build: its host may take it, or will say why not. */
  rewrite(
    file: SourceFile,
    { targets, helpers, onRefusal, query, ...maps }: RewriteOptions = {}
  ): Output | undefined {
    const settings = this.settingsFor(file.filename, targets);
    try {
      const { sites, output } = rewriteFile(
        file,
        helpers ? { ...settings, helpers } : settings,
        maps
      );
      if (this.options.debug) {
        const isCompiled = !SCRIPT_FILE.test(file.filename) && !file.origin;
        const placed = isCompiled ? sitesInOriginal(sites, file.filename, query) : sites;
        this.report.add(
          settings,
          placed ? file.filename : `${file.filename} (compiled)`,
          placed ?? sites
        );
      }
      if (this.reportsAtOnce && sites.length > 0) this.printSummary();
      return output;
    } catch (error) {
      if (!(error instanceof StringPonyfillsError)) throw error;
      if (onRefusal) onRefusal(error);
      else warnOnce(describeRefusal(error));
      return undefined;
    }
  }

  printSummary(): void {
    if (!this.options.debug) return;
    if (this.report.isEmpty()) this.report.addTargets(this.settingsFor());
    this.report.flush();
  }
}

export function describeRefusal({ message, position }: StringPonyfillsError): string {
  if (!position) return `a file's calls are not guarded. ${message}`;
  return (
    `a file's calls are not guarded, as it could not be parsed: ${message.split("\n")[0]}\n` +
    "For Flow or a proposal's syntax, use string-ponyfills/babel on it."
  );
}
