// Guards the scripts and pages of a folder that is written already, for `rewrite` and for every framework.
import { statSync } from "node:fs";
import type { Settings } from "../config/settings.js";
import { embeddedScripts, filesWithin, isPage } from "../parse/embedded-scripts.js";
import { searchUnder } from "../parse/searches.js";
import type { SourceFile } from "../parse/source-file.js";
import type { Site } from "../rules/site.js";
import { type Encoding, encode } from "../util/encoding.js";
import { StringPonyfillsError } from "../util/error.js";
import { isSameFile } from "../util/paths.js";
import { writeAtomically } from "../util/write-atomically.js";
import { compressedCopiesOf, type Replacement } from "./compressed-copies.js";
import { isPinnedIn, type PinFinder } from "./pinned-scripts.js";
import { type NamedFile, readBytes, readScript, rewriteAsSaved } from "./read-script.js";
import { rewriteScript, type ScriptJob } from "./rewrite-script.js";

export interface FinishingHost {
  settingsFor(file: string): Settings;
  pinOf: PinFinder;
  /** Is told the sites of each script that was not left for its hash. */
  onSites(script: Pick<SourceFile, "filename" | "origin">, sites: Site[]): void;
  /** Is told of an inline script that cannot be parsed. The rest of its page is still guarded. */
  onRefusal?(script: SourceFile, error: StringPonyfillsError): void;
}

export interface PinnedScript {
  file: string;
  /** Set for a page's inline script. */
  line?: number;
  /** The file in which its hash stands. */
  pinnedIn: string;
}

interface PageOptions {
  encoding?: Encoding;
  skipsModules?: boolean;
}

export class Finisher {
  /** The scripts that needed a guard, and were left as they are. */
  readonly pinned: PinnedScript[] = [];

  constructor(private readonly host: FinishingHost) {}

  /**
   * Writes a script or a page in all of its forms, or throws and writes none. Gives the inputs that it has
   * replaced, which are none if the file is to stay as it is.
   */
  finishFile(job: ScriptJob): string[] {
    const plain = isPage(job.input.file) ? this.#page(job) : this.#script(job);
    const all = plain.flatMap((one) => [...compressedCopiesOf(one), one]);
    writeAtomically(all);
    return all.map(({ replaces }) => replaces);
  }

  /** Gives the page with its inline scripts guarded. */
  guardPage(page: SourceFile, { encoding, skipsModules }: PageOptions = {}): string {
    if (!searchUnder(this.host.settingsFor(page.filename)).mayHaveSite(page.code)) return page.code;
    const scripts = embeddedScripts(page.code, "page.html").filter(
      ({ isModule }) => !(isModule && skipsModules)
    );
    const guarded = filesWithin(page, scripts).map((script) =>
      this.guardInlineScript(script, { encoding, page: page.code })
    );
    return scripts.reduceRight(
      (html, { start, end }, index) => html.slice(0, start) + guarded[index] + html.slice(end),
      page.code
    );
  }

  /** Nothing resolves an import in a page, so the helpers go inline. */
  guardInlineScript(
    script: SourceFile,
    { encoding, page = "" }: { encoding?: Encoding; page?: string } = {}
  ): string {
    const { code, filename, origin } = script;
    const settings = this.host.settingsFor(filename);
    try {
      const { sites, output } = rewriteAsSaved(
        { source: { ...script, loads: "never" }, encoding },
        settings,
        { sourceMaps: false, helpers: "inline" }
      );
      // Another plugin may have made the page, which is then in no file.
      const pinnedIn = output && (isPinnedIn(page, code) ? filename : this.host.pinOf(code));
      if (pinnedIn) this.pinned.push({ file: filename, line: origin?.line, pinnedIn });
      else this.host.onSites(script, sites);
      return output && !pinnedIn ? output.code : code;
    } catch (error) {
      if (!(error instanceof StringPonyfillsError)) throw error;
      this.host.onRefusal?.(script, error);
      return code;
    }
  }

  #page({ input, destination }: ScriptJob): Replacement[] {
    const { source, encoding } = readScript(input);
    const text = this.guardPage(source, { encoding });
    return text === source.code ? [] : [replacing(input, destination, encode({ text, encoding }))];
  }

  #script(job: ScriptJob): Replacement[] {
    const { file } = job.input;
    const { script, map, sites } = rewriteScript(job, this.host.settingsFor(file));
    const original = readBytes(file);
    // To move its map's comment would change its hash too.
    const pinnedIn = script && !script.equals(original) && this.host.pinOf(original);
    if (!pinnedIn) this.host.onSites({ filename: file }, sites);
    else if (sites.some(({ action }) => action === "guarded")) this.pinned.push({ file, pinnedIn });
    if (pinnedIn || !script) return [];
    const own = replacing(job.input, job.destination, script);
    // The map comes first, so that no script is ever in place before it.
    return map ? [{ ...map, inPlace: own.inPlace }, own] : [own];
  }
}

function replacing({ file }: NamedFile, destination: string, content: Buffer): Replacement {
  const inPlace = isSameFile(file, destination);
  return { file: destination, content, mode: statSync(file).mode, inPlace, replaces: file };
}
