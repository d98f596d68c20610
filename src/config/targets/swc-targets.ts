import type * as Jsonc from "jsonc-parser";
import path from "node:path";
import { loadLate } from "../../util/load-late.js";
import { foldersUpFrom, isFile } from "../../util/paths.js";
import { readText } from "../../util/read-file.js";
import type { Targets } from "./browsers-of.js";
import { statedEngines, type StatedTargets } from "./host-targets.js";

const jsonc = loadLate<typeof Jsonc>("jsonc-parser");

export interface SwcConfig {
  env?: { targets?: Targets };
  jsc?: { target?: string; parser?: { syntax?: string; tsx?: boolean } };
  module?: { type?: string };
  test?: string | string[];
  exclude?: string | string[];
}

export function statedInSwc({ env, jsc }: SwcConfig, where = "SWC"): StatedTargets[] {
  return [
    ...(env?.targets ? [{ from: `${where}'s env.targets`, targets: env.targets }] : []),
    ...statedEngines(`${where}'s jsc.target`, jsc?.target)
  ];
}

export function findSwcrc(start: string): string | undefined {
  return [...foldersUpFrom(start)].map((folder) => path.join(folder, ".swcrc")).find(isFile);
}

/** The configs in a .swcrc, which may be a list and hold comments. None if SWC will refuse it. */
export function readSwcrc(file: string | undefined): SwcConfig[] {
  if (!file || !isFile(file)) return [];
  const errors: Jsonc.ParseError[] = [];
  const given = jsonc().parse(readText(file), errors, {
    allowTrailingComma: true
  }) as SwcConfig | null;
  return errors.length === 0 ? [given ?? []].flat() : [];
}
