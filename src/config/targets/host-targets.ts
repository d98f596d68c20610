import { ES5 } from "../../catalogue/built-ins.js";
import type { Targets } from "./browsers-of.js";

/** Targets that the user has set in a host's own config. */
export interface StatedTargets {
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
  stated?: StatedTargets[];
  isServer?: boolean;
  /** Absolute. The config nearest to an entry counts for all that it is bundled with. */
  entries?: string[];
  /** Where the search for the options in package.json starts. Default: the root. */
  packageFolder?: string;
  /** Settings that hold targets which cannot be read. */
  unreadable?: string[];
}

/** A host's `target`, which is one engine, several with commas, or a list. */
export function statedEngines(from: string, target: unknown): StatedTargets[] {
  const names = [target].flat().filter((name) => typeof name === "string");
  const engines = names.flatMap((name) => name.split(",")).map((name) => name.trim().toLowerCase());
  return engines.length > 0 ? [{ from, engines }] : [];
}

/** A name, a version, and perhaps a mark of a preview: "node22.0.0-rc.1". */
const ENGINE = /^([a-z-]+?)(\d[\d.]*)(?:-[\w.]+)?$/;
/** The sixth edition is ES2015, and there has been one each year since. */
const YEAR_LESS_EDITION = 2009;

/** "safari12.1" gives "safari 12.1", and "es6" "es 2015". Undefined for "esnext" and its like. */
export function idOfEngine(engine: string): string | undefined {
  const [, name, version] = ENGINE.exec(engine) ?? [];
  if (!name) return undefined;
  const number = Number(version);
  const isNumberedEdition = name === "es" && number > ES5 && number < YEAR_LESS_EDITION;
  return `${name} ${isNumberedEdition ? YEAR_LESS_EDITION + number : version}`;
}
