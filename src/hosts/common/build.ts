import type { Options } from "../../config/options.js";
import { Project } from "../../config/project.js";
import { rowsUnder } from "../../config/rules.js";
import type { Settings } from "../../config/settings.js";
import type { HostTargets } from "../../config/targets/host-targets.js";
import type { MapOptions } from "../../emit/text/apply-edits.js";
import { searchFor } from "../../parse/mentions.js";
import { type Naming, searchUnder } from "../../parse/searches.js";
import { SCRIPT_FILE, type SourceFile } from "../../parse/source-file.js";
import type { Result, Wanted } from "../../pipeline/job.js";
import { rewriteFile, rewriteFileAsync } from "../../pipeline/rewrite-file.js";
import { DebugReport } from "../../report/debug-report.js";
import { sitesInOriginal } from "../../report/original-sites.js";
import { type Shipped, summarize } from "../../report/summary.js";
import { type Note, noteOfSite, type Notes } from "../../rules/notes.js";
import type { Site } from "../../rules/site.js";
import { decode } from "../../util/encoding.js";
import { StringPonyfillsError } from "../../util/error.js";
import { warnOnce } from "../../util/warn-once.js";

/** What a host has resolved for one build. */
export interface BuildFacts {
  root: string;
  targets?: HostTargets;
  /** The host tells where the build ends, so reports can wait for that. A dev server does not. */
  hasEnd?: boolean;
  /** Default: a report of its own. */
  report?: DebugReport;
}

export interface RewriteOptions extends MapOptions {
  /** What follows the file's name in the module's id. */
  query?: string;
  /** Outranks the option, for code that nothing else could serve. */
  helpers?: "inline";
  /** Told of a file that had to be left as it is. Default: the console. */
  onRefusal?(error: StringPonyfillsError): void;
}

/** What the host is to do with a module, and to keep for the summary. */
export type Rewritten = Pick<Result, "output" | "notes">;

/** The state of one build. A plugin object may serve several at once, and so keeps none itself. */
export class Build {
  readonly root: string;
  /** Whether there is a summary of what is unserved. */
  readonly naming: Naming;
  readonly #report: DebugReport;
  #project: Project;

  constructor(
    readonly options: Options,
    readonly facts: BuildFacts
  ) {
    this.root = facts.root;
    this.naming = facts.hasEnd && options.unserved !== "ignore" ? "sources" : undefined;
    this.#report = facts.report ?? new DebugReport();
    this.#project = new Project(options, facts.root, facts.targets);
  }

  /** Settings are kept until this is called, as a build starts or a watched file changes. */
  restart(): void {
    this.#project = new Project(this.options, this.root, this.facts.targets);
  }

  settingsFor(filename?: string): Settings {
    return this.#project.settingsFor(filename);
  }

  /** Whether the code names something that the targets lack. */
  mayMatter(code: string, filename: string): boolean {
    return searchUnder(this.settingsFor(filename), this.naming).filter.test(code);
  }

  /** False for code that could only add to the summary, which no module need wait for. */
  mayChange(code: string, filename: string): boolean {
    return searchUnder(this.settingsFor(filename)).find(code).length > 0;
  }

  /** The notes on the first of a module's forms that can be parsed: as written, or as compiled. */
  async notesOn(forms: SourceFile[]): Promise<Notes | undefined> {
    for (const file of forms) {
      try {
        const { notes } = await rewriteFileAsync(...this.#request(file, {}));
        return notes && withSites(notes, [], "doubtful", this.settingsFor(file.filename));
      } catch (error) {
        if (!(error instanceof StringPonyfillsError)) throw error;
      }
    }
    return undefined;
  }

  /** A file that cannot be parsed must not fail a build: its host may take it, or will say why not. */
  rewrite(file: SourceFile, options: RewriteOptions = {}): Rewritten {
    try {
      return this.#accept(file, options, rewriteFile(...this.#request(file, options)));
    } catch (error) {
      return this.#refuse(file, options, error);
    }
  }

  /** The same, for a host that has other modules to go on with. */
  async rewriteAsync(file: SourceFile, options: RewriteOptions = {}): Promise<Rewritten> {
    try {
      return this.#accept(file, options, await rewriteFileAsync(...this.#request(file, options)));
    } catch (error) {
      return this.#refuse(file, options, error);
    }
  }

  /** For a script that the host ships as it is. */
  readCopied(filename: string, bytes: Buffer): Shipped {
    const settings = this.settingsFor(filename);
    try {
      const file = { filename, code: decode(bytes).text, siblings: [] };
      const { sites, notes } = rewriteFile(file, settings, { only: "audit", naming: "bundles" });
      return {
        filename,
        isApart: true,
        notes: notes && withSites(notes, sites, "copied", settings)
      };
    } catch (error) {
      if (error instanceof StringPonyfillsError) return { filename };
      throw error;
    }
  }

  /** What to log at the end of the build, or to fail it with under `unserved: "error"`. */
  summarize(modules: readonly Shipped[], readChunks: () => string[]): string | undefined {
    return this.naming && summarize(modules, readChunks, this.root);
  }

  printDebug(): void {
    if (!this.options.debug) return;
    if (this.#report.isEmpty()) this.#report.addTargets(this.settingsFor());
    this.#report.flush();
  }

  #request(
    file: SourceFile,
    { helpers, sourceMaps, inputSourceMap }: RewriteOptions
  ): [SourceFile, Settings, Wanted] {
    const wanted = { helpers, sourceMaps, inputSourceMap, naming: this.naming };
    return [file, this.settingsFor(file.filename), wanted];
  }

  #accept(
    file: SourceFile,
    { query }: RewriteOptions,
    { sites, output, notes }: Result
  ): Rewritten {
    const settings = this.settingsFor(file.filename);
    if (this.options.debug) this.#debug(file, settings, sites, query);
    return { output, notes: notes && withSites(notes, sites, "doubtful", settings) };
  }

  #refuse(
    { code, filename }: SourceFile,
    { onRefusal }: RewriteOptions,
    error: unknown
  ): Rewritten {
    if (!(error instanceof StringPonyfillsError)) throw error;
    // With no site to lose, the file was only parsed to name what is unserved.
    if (!this.mayChange(code, filename)) return {};
    if (onRefusal) onRefusal(error);
    else warnOnce(describeRefusal(error));
    return {};
  }

  #debug(file: SourceFile, settings: Settings, sites: Site[], query?: string): void {
    const isCompiled = !SCRIPT_FILE.test(file.filename) && !file.origin;
    const placed = isCompiled ? sitesInOriginal(sites, file.filename, query) : sites;
    this.#report.add(
      settings,
      placed ? file.filename : `${file.filename} (compiled)`,
      placed ?? sites
    );
    if (!this.facts.hasEnd && !this.facts.report && sites.length > 0) this.printDebug();
  }
}

/** Adds the sites that are left, and keeps of each kind of use only as many as tell something new. */
function withSites(
  notes: Notes,
  sites: Site[],
  fix: "doubtful" | "copied",
  settings: Settings
): Notes | undefined {
  const left = sites.flatMap((site) => {
    if (site.action === "doubtful") return noteOfSite(site, "doubtful", settings);
    return site.action === "guarded" && fix === "copied" ? noteOfSite(site, fix, settings) : [];
  });
  const uses = new Map<string, Note>();
  for (const note of [...notes.uses, ...left].toReversed())
    uses.set([note.feature, note.fix, note.reason, note.traces].join(), note);
  return uses.size + notes.installs.length > 0 ? { ...notes, uses: [...uses.values()] } : undefined;
}

/** Matches all code that could have a site under any targets. */
export function filterForAnyTargets(options: Options): RegExp {
  const extensions = Object.keys(options.extensions ?? {}).map((name) => ({
    name,
    kind: "instance" as const
  }));
  return searchFor([...rowsUnder(options), ...extensions]).filter;
}

export function describeRefusal({ message, position }: StringPonyfillsError): string {
  if (!position) return `a file's calls are not guarded. ${message}`;
  return (
    `a file's calls are not guarded, as it could not be parsed: ${message.split("\n")[0]}\n` +
    "For Flow or a proposal's syntax, use string-ponyfills/babel on it."
  );
}
