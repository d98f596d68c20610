// What a framework ships: the bundler's chunks, and the pages and files that it adds afterwards.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { SyntaxTarget } from "../../config/syntax-target.js";
import { THIS_PROCESS } from "../../config/targets/choose-targets.js";
import { isPage } from "../../parse/embedded-scripts.js";
import type { Shipped, Source } from "../../pipeline/shipped.js";
import { decode } from "../../util/encoding.js";
import { StringPonyfillsError } from "../../util/error.js";
import { isFile, shownFrom } from "../../util/paths.js";
import { isBinary } from "../../util/read-file.js";
import type { Build } from "../common/build.js";
import { SHIPPED_CODE } from "../common/url-scripts.js";
import { type Folder, filesIn } from "./pages.js";

/** A source file whose inline scripts go into pages. */
export interface Template {
  filename: string;
  /** Its scripts as they are served, each in its element. */
  html: string;
}

export interface FinalOutput {
  folders: Folder[];
  /** The folder whose files the framework copies as they are. */
  publicDir?: string;
  templates?: Template[];
  /** A server writes some of the pages, so the templates stand in for those. */
  rendersOnDemand?: boolean;
  /** The modules that a chunk may hold, where the bundler has not told. */
  sourcesOf?(chunk: string): Source[];
}

export class Website {
  /** The modules in each file of the bundler's, by its path from the bundler's own folder. */
  readonly chunks = new Map<string, Source[]>();
  /** The bundler's build for browsers, and its syntax target. */
  client?: { build: Build; target?: SyntaxTarget };

  constructor(readonly root: string) {}

  /** False for a build that must give a summary of its own: one for a server whose engine is stated. */
  speaksFor(build: Build): boolean {
    if (!build.facts.targets?.isServer) return true;
    return build.settingsFor().sources.some(({ from }) => from === THIS_PROCESS);
  }

  /** Notes what a build has made for browsers. */
  add(build: Build, shipped: () => Shipped[], outDir: string, target?: SyntaxTarget): void {
    if (build.facts.targets?.isServer) return;
    this.client ??= { build, target };
    for (const { filename, sources } of shipped())
      this.chunks.set(shownFrom(outDir, filename), sources());
  }

  /** Logs what may fail, or throws it under `unserved: "error"`. */
  async summarize(output: FinalOutput, log: (summary: string) => void): Promise<void> {
    const { build, target } = this.client ?? {};
    const failure = await build?.summarize(() => this.#shipped(output), log, { target });
    if (failure) throw new StringPonyfillsError(`string-ponyfills: ${failure}`);
  }

  #shipped(output: FinalOutput): Shipped[] {
    const { folders, templates = [], rendersOnDemand } = output;
    const written = folders.flatMap((folder) =>
      filesIn(folder)
        .filter((file) => SHIPPED_CODE.test(file) && !isBinary(file))
        .map((file) => this.#describe(file, shownFrom(folder.path, file), output))
    );
    const standIns = templates.map((template) => ({
      filename: `${template.filename}.html`,
      text: () => template.html,
      isAsset: true,
      sources: () => [sourceOf(template)]
    }));
    return rendersOnDemand ? [...written, ...standIns] : written;
  }

  #describe(filename: string, name: string, output: FinalOutput): Shipped {
    const file = { filename, text: () => decode(readFileSync(filename)).text };
    const original = output.publicDir && path.join(output.publicDir, name);
    if (original && isFile(original))
      return { ...file, isAsset: true, isCopied: true, sources: () => [{ filename: original }] };
    if (isPage(filename))
      return { ...file, isAsset: true, sources: () => (output.templates ?? []).map(sourceOf) };
    return { ...file, sources: () => this.#modulesOf(name) ?? output.sourcesOf?.(filename) ?? [] };
  }

  /** A framework may put the bundler's folder anywhere inside its own. */
  #modulesOf(name: string): Source[] | undefined {
    const steps = name.split("/");
    const endings = steps.map((_, index) => steps.slice(index).join("/"));
    return endings.map((ending) => this.chunks.get(ending)).find(Boolean);
  }
}

const sourceOf = ({ filename, html }: Template): Source => ({ filename, compiled: () => html });
