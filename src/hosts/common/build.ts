import { SERVED_REGEXP_FEATURES } from "../../catalogue/regexps.js";
import type { Options } from "../../config/options.js";
import { Project } from "../../config/project.js";
import { rowsUnder } from "../../config/rules.js";
import type { Settings } from "../../config/settings.js";
import { checkSyntaxTarget, type SyntaxControl } from "../../config/syntax-target.js";
import type { HostTargets } from "../../config/targets/host-targets.js";
import type { MapOptions, Output } from "../../emit/text/apply-edits.js";
import { Finisher } from "../../finish/finisher.js";
import type { PinFinder } from "../../finish/pinned-scripts.js";
import { searchFor } from "../../parse/site-search.js";
import { regExpSearches, searchUnder } from "../../parse/searches.js";
import { SCRIPT_FILE, type SourceFile } from "../../parse/source-file.js";
import type { Result, Wanted } from "../../pipeline/job.js";
import { rewriteFile, rewriteFileAsync } from "../../pipeline/rewrite-file.js";
import { DebugReport } from "../../report/debug-report.js";
import { sitesInOriginal } from "../../report/original-sites.js";
import { judgeShipped } from "../../pipeline/judge-shipped.js";
import type { Shipped } from "../../pipeline/shipped.js";
import { summarize, type Summary } from "../../report/summary.js";
import type { Site } from "../../rules/site.js";
import { messageOf, StringPonyfillsError } from "../../util/error.js";
import { warnOnce } from "../../util/warn-once.js";
import { TAKE_PATTERN_TEXT } from "../../catalogue/names.js";
import { REHEARSAL_NOTICE } from "../../report/advice.js";
import { once } from "../../util/once.js";

/** What a host has resolved for one build. */
export interface BuildFacts {
  root: string;
  targets?: HostTargets;
  /** The host tells where the build ends, so reports can wait for that. A dev server does not. */
  hasEnd?: boolean;
  /** False if the host is known to write none. */
  sourceMaps?: boolean;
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

type Placed = Pick<SourceFile, "filename" | "origin">;

/** The state of one build. A plugin object may serve several at once, and so keeps none itself. */
export class Build {
  readonly root: string;
  readonly #report: DebugReport;
  #project: Project;

  constructor(
    private readonly passed: Options,
    readonly facts: BuildFacts
  ) {
    this.root = facts.root;
    this.#report = facts.report ?? new DebugReport();
    this.#project = new Project(passed, facts.root, facts.targets);
  }

  /** Those that were passed, and those of package.json. */
  get options(): Options {
    return this.#project.options;
  }

  /** Settings are kept until this is called, as a build starts or a watched file changes. */
  restart(): void {
    this.#project = new Project(this.passed, this.root, this.facts.targets);
  }

  settingsFor(filename?: string): Settings {
    return this.#project.settingsFor(filename);
  }

  /** Whether the code names something that the targets lack. */
  mayChange(code: string, filename: string): boolean {
    return searchUnder(this.settingsFor(filename)).mayHaveSite(code);
  }

  /** A file that cannot be parsed must not fail a build: its host may take it, or will say why not. */
  rewrite(file: SourceFile, options: RewriteOptions = {}): Output | undefined {
    try {
      return this.#accept(file, options, rewriteFile(...this.#request(file, options)));
    } catch (error) {
      return this.#refuse(options, error);
    }
  }

  /** The same, for a host that has other modules to go on with. */
  async rewriteAsync(file: SourceFile, options: RewriteOptions = {}): Promise<Output | undefined> {
    try {
      return this.#accept(file, options, await rewriteFileAsync(...this.#request(file, options)));
    } catch (error) {
      return this.#refuse(options, error);
    }
  }

  /** For files and inline scripts that no bundler handles. The summary names one that cannot be parsed. */
  finisher(pinOf: PinFinder): Finisher {
    return new Finisher({
      settingsFor: (file) => this.settingsFor(file),
      pinOf,
      onSites: (script, sites) => this.#accept(script, {}, { sites })
    });
  }

  /** Reads what a build ships. Logs what may fail, unless `unserved: "error"` makes that the build's error, which it gives. */
  async summarize(
    shipped: () => Shipped[],
    log: (summary: string) => void,
    syntax: SyntaxControl = {}
  ): Promise<string | undefined> {
    const { unserved = "log", rehearse } = this.options;
    if (rehearse) log(REHEARSAL_NOTICE);
    // Its targets are browsers, which never load it.
    if (rehearse && this.facts.targets?.isServer) return undefined;
    const settings = this.settingsFor();
    if (unserved === "ignore" || settings.stated.length === 0) return undefined;
    // A server's build has no stated syntax target to be newer than, so its output is read.
    const target = this.facts.targets?.isServer ? undefined : syntax.target;
    const summary = await summaryOf(shipped, settings, { ...syntax, target });
    if (summary?.mayFail && unserved === "error") return summary.text;
    if (summary) log(summary.text);
    return undefined;
  }

  /** A build for a server may have no site and no end, and `debug` must still say why it does nothing. */
  readonly explainServer: () => void = once(() => {
    if (this.facts.targets?.isServer && !this.facts.hasEnd) this.printDebug();
  });

  printDebug(): void {
    if (!this.options.debug) return;
    if (this.#report.isEmpty()) this.#report.addTargets(this.settingsFor());
    this.#report.flush();
  }

  #request(
    file: SourceFile,
    { helpers, sourceMaps, inputSourceMap }: RewriteOptions
  ): [SourceFile, Settings, Wanted] {
    const wanted = { helpers, sourceMaps, inputSourceMap };
    return [file, this.settingsFor(file.filename), wanted];
  }

  #accept(file: Placed, { query }: RewriteOptions, { sites, output }: Result): Output | undefined {
    const settings = this.settingsFor(file.filename);
    if (this.options.debug) this.#debug(file, settings, sites, query);
    return output;
  }

  #refuse({ onRefusal }: RewriteOptions, error: unknown): undefined {
    if (!(error instanceof StringPonyfillsError)) throw error;
    if (onRefusal) onRefusal(error);
    else warnOnce(describeRefusal(error));
  }

  #debug(file: Placed, settings: Settings, sites: Site[], query?: string): void {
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

async function summaryOf(
  shipped: () => Shipped[],
  settings: Settings,
  syntax: SyntaxControl
): Promise<Summary | undefined> {
  try {
    const tooNew = syntax.target && checkSyntaxTarget(syntax.target, settings);
    const verdict = await judgeShipped(shipped(), settings, Boolean(tooNew));
    return summarize(verdict, { settings, syntax }, tooNew);
  } catch (error) {
    return { text: `This build's files could not be read: ${messageOf(error)}`, mayFail: true };
  }
}

/** Matches all code that could have a site under any targets. */
export function filterForAnyTargets(options: Options): RegExp {
  const extensions = Object.keys(options.extensions ?? {}).map((name) => ({
    name,
    owner: "String",
    kind: "instance" as const,
    onUnknownReceiver: "guard" as const
  }));
  const ofRegExps = regExpSearches(SERVED_REGEXP_FEATURES, true);
  return searchFor([...rowsUnder(options), ...extensions], ofRegExps, [...TAKE_PATTERN_TEXT])
    .filter;
}

export function describeRefusal({ message, position }: StringPonyfillsError): string {
  if (!position) return `The calls in one file are not guarded. ${message}`;
  return (
    `The calls in one file are not guarded, as it could not be parsed: ${message.split("\n")[0]}\n` +
    "If it has Flow's types or a proposal's syntax, use string-ponyfills/babel on it."
  );
}
