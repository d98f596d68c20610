import path from "node:path";
import { readText } from "../../util/package-json.js";
import { foldersUpFrom, isFile } from "../../util/paths.js";
import type { Targets } from "./browsers-of.js";
import { type Statement, statedEngines } from "./host-targets.js";

export interface SwcConfig {
  env?: { targets?: Targets };
  jsc?: { target?: string; parser?: { syntax?: string; tsx?: boolean } };
  module?: { type?: string };
  test?: string | string[];
  exclude?: string | string[];
}

export function statedInSwc({ env, jsc }: SwcConfig, where = "SWC"): Statement[] {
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
  const keepingStrings = (text: string, pattern: RegExp): string =>
    text.replace(new RegExp(`("(?:\\\\.|[^"\\\\])*")|${pattern.source}`, "g"), "$1");
  try {
    const json = keepingStrings(
      keepingStrings(file ? readText(file) : "[]", /\/\/.*|\/\*[^]*?\*\//),
      /,(?=\s*[}\]])/
    );
    return [JSON.parse(json) as SwcConfig].flat();
  } catch {
    return [];
  }
}
