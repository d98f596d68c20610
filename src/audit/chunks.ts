import { readFileSync } from "node:fs";
import path from "node:path";
import { analyzeFile, type Tree } from "../analysis/analyze-file.js";
import type { Scope } from "../analysis/scope.js";
import { addTo } from "../util/add-to.js";
import { decode } from "../util/encoding.js";
import { StringPonyfillsError } from "../util/error.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { isFile } from "../util/paths.js";
import { type Factory, moduleTableOf } from "./module-tables.js";
import { type Unit, unitOf } from "./unit.js";

/** The scripts of one build: the text of each, or undefined for one that is on the disk. */
export type Siblings = ReadonlyMap<string, string | undefined>;

export type ParseChunk = (filename: string, code: string) => Tree;

/** Text that may be a module's id. It only looks ahead, so that a false match hides no true one. */
const MAY_BE_ID =
  /[{,[](?=\s*(?:\/\*(?:(?!\*\/)[^]){0,300}\*\/\s*)?(?:["'`]([^"'`\n]{1,300})["'`]|([\w$]{1,16}))\s*[:(,])/g;
/** The start of a list of functions, where a module's id is its place and is not written. */
const MAY_BE_LIST = /\[[\s,]*(?:\/\*|\(?function\b|[\w$(][\w$(),\s]{0,80}=>)/;
const MAY_HOLD_MODULES = /\.push\(\[|modules|\.exports\b/;

/** The files of one build, each parsed at most once, and only when a trail leads into it. */
export class Chunks {
  readonly #units = new Map<string, Unit | undefined>();
  readonly #tableOf = memoize(moduleTableOf);

  constructor(
    private readonly files: Siblings,
    private readonly parse: ParseChunk
  ) {}

  /** Keeps a file that is parsed already. A script from inside a page is none of the chunks. */
  add(unit: Unit): Unit {
    if (this.files.has(unit.filename) && !this.#units.has(unit.filename))
      this.#units.set(unit.filename, unit);
    return unit;
  }

  /** Undefined if it is not there, or cannot be parsed. */
  readonly unitAt: (filename: string) => Unit | undefined = memoize(
    (filename) => this.#read(filename),
    this.#units
  );

  /** The file that a page would fetch for a path from its site's root. */
  fileEndingIn(url: string): string | undefined {
    const name = path.basename(url);
    return [...this.files.keys()].find((file) => path.basename(file) === name);
  }

  /** The modules with this id: those of the innermost table around the loader, or else the build's. */
  factoriesOf(id: string, loader: Scope, asker: Unit): Factory[] {
    const own = this.#tableOf(asker).get(id);
    for (let scope: Scope | undefined = loader; own && scope; scope = scope.parent) {
      const factories = own.get(scope.path.node);
      if (factories) return factories;
    }
    // A folder may hold several builds, such as a server's and a browser's, whose ids overlap.
    const distance = ({ unit }: Factory): number =>
      path.relative(path.dirname(asker.filename), unit.filename).split("..").length;
    return least(this.#outermostWith(id), distance, 1);
  }

  readonly #outermostWith = memoize((id: string): Factory[] => {
    const all = (this.#filesById().get(id) ?? []).flatMap((file) => {
      const unit = this.unitAt(file);
      return unit ? [...(this.#tableOf(unit).get(id)?.values() ?? [])].flat() : [];
    });
    return least(all, ({ nesting }) => nesting);
  });

  readonly #filesById = once((): Map<string, string[]> => {
    const index = new Map<string, string[]>();
    for (const [file, code = textOf(file) ?? ""] of this.files) {
      if (!MAY_HOLD_MODULES.test(code)) continue;
      const ids = new Set<string>();
      for (const [, quoted, bare] of code.matchAll(MAY_BE_ID))
        ids.add(quoted ?? (/^\d/.test(bare) ? String(Number(bare)) : bare));
      const unit = MAY_BE_LIST.test(code) ? this.unitAt(file) : undefined;
      if (unit) for (const id of this.#tableOf(unit).keys()) ids.add(id);
      for (const id of ids) addTo(index, id, file);
    }
    return index;
  });

  #read(filename: string): Unit | undefined {
    const code = this.files.get(filename) ?? textOf(filename);
    if (code === undefined) return undefined;
    try {
      return unitOf(filename, code, analyzeFile(this.parse(filename, code)));
    } catch (error) {
      if (error instanceof StringPonyfillsError || error instanceof RangeError) return undefined;
      throw error;
    }
  }
}

function least(all: Factory[], measure: (factory: Factory) => number, slack = 0): Factory[] {
  const lowest = all.reduce((low, factory) => Math.min(low, measure(factory)), Infinity);
  return all.filter((factory) => measure(factory) <= lowest + slack);
}

function textOf(file: string): string | undefined {
  try {
    return isFile(file) ? decode(readFileSync(file)).text : undefined;
  } catch {
    return undefined;
  }
}
