import type { Targets } from "./browsers-of.js";

/** Targets that the user has set in a host's own config. */
export interface Statement {
  /** The setting, as the user would name it: "Vite's build.target". */
  from: string;
  targets?: Targets;
  /** Or engines and editions as esbuild writes them: "safari12", "es2017". */
  engines?: readonly string[];
  /** Or a section of the browserslist config, which `config` may name: a folder or a file in it, or with `isFile` the config itself. */
  section?: { env?: string; config?: string; isFile?: boolean };
}

/** What a host knows of where its build will run. Plain data. */
export interface HostTargets {
  stated?: Statement[];
  isServer?: boolean;
  /** Absolute. The config nearest to an entry counts for all that it is bundled with. */
  entries?: string[];
  /** Where the search for the options in package.json starts. Default: the root. */
  packageFolder?: string;
  /** Settings that hold targets which cannot be read. */
  unreadable?: string[];
}

/** A host's `target`, which is one engine, several with commas, or a list. */
export function statedEngines(from: string, target: unknown): Statement[] {
  const names = [target].flat().filter((name) => typeof name === "string");
  const engines = names.flatMap((name) => name.split(",")).map((name) => name.trim().toLowerCase());
  return engines.length > 0 ? [{ from, engines }] : [];
}

/** "safari12.1" gives "safari 12.1", and "es6" "es 2015". Undefined for "esnext" and its like. */
export function idOfEngine(engine: string): string | undefined {
  const [, name, version] = /^([a-z-]+?)(\d[\d.]*)(?:-[\w.]+)?$/.exec(engine) ?? [];
  if (!name) return undefined;
  const isNumbered = name === "es" && Number(version) > 5 && Number(version) < 2000;
  return `${name} ${isNumbered ? 2009 + Number(version) : version}`;
}
