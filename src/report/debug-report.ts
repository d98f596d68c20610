import path from "node:path";
import type { Settings } from "../config/settings.js";
import type { Site } from "../rules/site.js";
import { withForwardSlashes } from "../util/paths.js";
import { addTo } from "../util/add-to.js";
import { describeSources } from "./describe-sources.js";
import { count, describeNeed } from "./describe.js";

/** Gathers what `debug` prints: for one file, or for a whole build. */
export class DebugReport {
  /** By file, then by place: a host may hand over one file in several parts, or more than once. */
  readonly #files = new Map<string, Map<string, Site>>();

  readonly #settings = new Set<Settings>();

  isEmpty(): boolean {
    return this.#settings.size === 0;
  }

  /** Notes targets that were in use, even if no file had a site. */
  addTargets(settings: Settings): void {
    this.#settings.add(settings);
  }

  add(settings: Settings, filename: string, sites: readonly Site[]): this {
    this.addTargets(settings);
    if (sites.length === 0) return this;
    const shown = withForwardSlashes(path.relative(settings.root, filename));
    const places = this.#files.get(shown) ?? new Map<string, Site>();
    for (const site of sites) places.set(`${site.line}:${site.column}:${site.method}`, site);
    this.#files.set(shown, places);
    return this;
  }

  /** Prints the report, and starts an empty one. */
  flush(): void {
    const groups = new Map<string, string[]>();
    const totals = { guarded: 0, doubtful: 0, ignored: 0 };
    for (const file of [...this.#files.keys()].sort()) {
      const sites = [...(this.#files.get(file)?.values() ?? [])];
      for (const site of sites.sort(
        (one, other) => one.line - other.line || one.column - other.column
      )) {
        totals[site.action]++;
        addTo(groups, headingOf(site), `    ${file}:${site.line}:${site.column}`);
      }
    }
    const title =
      `string-ponyfills: ${count(totals.guarded, "site")} guarded and ` +
      `${totals.doubtful + totals.ignored} left, in ${count(this.#files.size, "file")}`;
    const body = [...groups.keys()]
      .sort()
      .flatMap((heading) => [`  ${heading}`, ...(groups.get(heading) ?? [])]);
    const sources = new Set([...this.#settings].flatMap(describeSources));
    const targets = ["  Targets", ...[...sources].map((line) => `    ${line}`)];
    console.log([title, ...body, ...targets].join("\n"));
    this.#settings.clear();
    this.#files.clear();
  }
}

function headingOf(site: Site): string {
  const need = describeNeed(site);
  if (site.action === "guarded") return `${site.method}: guarded ${need}`;
  return `${site.method}: left, though needed ${need}. ${site.reason ?? "An ignore comment covers it."}`;
}

const described = new WeakSet<Settings>();

/** For hosts that see one file at a time. Targets are told once even if no file has a site. */
export function printSites(settings: Settings, filename: string, sites: readonly Site[]): void {
  if (sites.length > 0 || !described.has(settings))
    new DebugReport().add(settings, filename, sites).flush();
  described.add(settings);
}
