// What a framework ships: the bundler's chunks, and the pages and files that it adds afterwards.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { SyntaxTarget } from "../../config/syntax-target.js";
import { THIS_PROCESS } from "../../config/targets/choose-targets.js";
import { passesFilter } from "../../config/file-filter.js";
import { pinFinder } from "../../finish/pinned-scripts.js";
import { isPage } from "../../parse/embedded-scripts.js";
import type { Shipped, Source } from "../../pipeline/shipped.js";
import { decode } from "../../util/encoding.js";
import { messageOf, StringPonyfillsError } from "../../util/error.js";
import { warnOnce } from "../../util/warn-once.js";
import { isFile, shownFrom } from "../../util/paths.js";
import { isBinary } from "../../util/read-file.js";
import type { Build } from "../common/build.js";
import { SHIPPED_CODE } from "../common/url-scripts.js";
import { type Folder, filesIn } from "./folder.js";
import { type Template, templatesIn } from "./templates.js";

export interface FinalOutput {
  folders: Folder[];
  /** The folder whose files the framework copies as they are. */
  publicDir?: string;
  /** Those that are in none of the bundler's modules. */
  templates?: Template[];
  /** A server writes some of the pages, so the templates stand in for those. */
  rendersOnDemand?: boolean;
  /** The modules of a chunk by its source map, where the bundler has not told. */
  sourcesOf?(chunk: string): Source[] | undefined;
  /** The modules that any other chunk may hold. */
  likelySources?: Source[];
}

export class Website {
  /** The modules in each file of the bundler's, by its path from the bundler's own folder. */
  readonly chunks = new Map<string, Source[]>();
  /** The bundler's files that the framework has moved into pages. */
  readonly inlined: Shipped[] = [];
  /** The modules of all its builds, and whether a server may render each. */
  readonly modules = new Map<string, boolean>();
  readonly #finished = new Set<string>();
  /** Where the hash stands of each script that was left for it, by the script's name in its folder. */
  readonly #pins = new Map<string, string>();
  /** The bundler's build for browsers, and its syntax target. */
  client?: { build: Build; target?: SyntaxTarget };

  constructor(readonly root: string) {}

  /** False for a build that must give a summary of its own: one for a server whose engine is stated. */
  speaksFor(build: Build): boolean {
    if (!build.facts.targets?.isServer || build.options.rehearse) return true;
    return build.settingsFor().sources.some(({ from }) => from === THIS_PROCESS);
  }

  /** Notes what a build has made for browsers. */
  add(build: Build, shipped: () => Shipped[], outDir: string, target?: SyntaxTarget): void {
    if (build.facts.targets?.isServer) return;
    this.client ??= { build, target };
    for (const { filename, sources } of shipped())
      this.chunks.set(shownFrom(outDir, filename), sources());
  }

  noteModules(filenames: string[], isOnDemand = true): void {
    for (const filename of filenames)
      this.modules.set(filename, isOnDemand || Boolean(this.modules.get(filename)));
  }

  /**
   * Guards what no plugin has seen: pages, and scripts that are not the bundler's. `configured` is the part
   * of the framework's config that may hold a policy.
   */
  finish(
    folder: Folder,
    { publicDir, configured }: { publicDir: string; configured?: unknown }
  ): void {
    const { build } = this.client ?? {};
    if (!build) return;
    const finisher = build.finisher(
      pinFinder({ root: this.root, output: folder.path, configured })
    );
    for (const file of codeIn(folder)) {
      const name = shownFrom(folder.path, file);
      const original = path.join(publicDir, name);
      const isLeftOut = isFile(original) && !passesFilter(build.settingsFor().filter, original);
      if (isLeftOut || this.#modulesOf(name) || this.#finished.has(file)) continue;
      this.#finished.add(file);
      const input = { file, shown: shownFrom(this.root, file) };
      try {
        finisher.finishFile({ input, destination: file, loads: "never", helpers: "inline" });
      } catch (error) {
        // The summary names a script that cannot be parsed.
        if (!(error instanceof StringPonyfillsError && error.position))
          warnOnce(`${input.shown} stays as it is. ${messageOf(error)}`);
      }
    }
    for (const { file, line, pinnedIn } of finisher.pinned)
      if (!line) this.#pins.set(shownFrom(folder.path, file), pinnedIn);
  }

  /** Logs what may fail, or throws it under `unserved: "error"`. */
  async summarize(output: FinalOutput, log: (summary: string) => void): Promise<void> {
    const { build, target } = this.client ?? {};
    const failure = await build?.summarize(() => this.#shipped(output), log, { target });
    if (failure) throw new StringPonyfillsError(`string-ponyfills: ${failure}`);
  }

  #shipped(output: FinalOutput): Shipped[] {
    const { folders, rendersOnDemand } = output;
    const ofModules = [...this.modules.keys()].flatMap(templatesIn).filter(({ html }) => html);
    const templates = [...(output.templates ?? []), ...ofModules];
    const written = folders.flatMap((folder) =>
      codeIn(folder).map((file) =>
        this.#describe(file, shownFrom(folder.path, file), { ...output, templates })
      )
    );
    const isInNoFile = ({ filename, shipsAsText }: Template): boolean =>
      Boolean(shipsAsText || (rendersOnDemand && this.modules.get(filename) !== false));
    const standIns = templates.filter(isInNoFile).map((template) => ({
      filename: `${template.filename}.html`,
      standsFor: template.filename,
      text: () => template.html,
      isAsset: true,
      sources: () => [sourceOf(template)]
    }));
    return [...written, ...standIns, ...(rendersOnDemand ? this.inlined : [])];
  }

  #describe(filename: string, name: string, output: FinalOutput): Shipped {
    const text = (): string => decode(readFileSync(filename)).text;
    const file = { filename, text, pinnedIn: this.#pins.get(name) };
    const original = output.publicDir && path.join(output.publicDir, name);
    if (original && isFile(original))
      return { ...file, isAsset: true, isCopied: true, sources: () => [{ filename: original }] };
    if (isPage(filename))
      return { ...file, isAsset: true, sources: () => (output.templates ?? []).map(sourceOf) };
    const modules = this.#modulesOf(name) ?? output.sourcesOf?.(filename);
    if (modules) return { ...file, sources: () => modules };
    return { ...file, hasGuessedSources: true, sources: () => output.likelySources ?? [] };
  }

  /** A framework may put the bundler's folder anywhere inside its own. */
  #modulesOf(name: string): Source[] | undefined {
    const steps = name.split("/");
    const endings = steps.map((_, index) => steps.slice(index).join("/"));
    return endings.map((ending) => this.chunks.get(ending)).find(Boolean);
  }
}

const codeIn = (folder: Folder): string[] =>
  filesIn(folder).filter((file) => SHIPPED_CODE.test(file) && !isBinary(file));

const sourceOf = ({ filename, html }: Template): Source => ({ filename, compiled: () => html });
