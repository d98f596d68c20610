import type { Options as SwcOptions } from "@swc/core";
import type { Lang, ModuleFacts } from "../../config/module-facts.js";
import type { HostTargets } from "../../config/targets/host-targets.js";
import { readSwcrc, statedInSwc, type SwcConfig } from "../../config/targets/swc-targets.js";

export const PAGE_FORMATS = ["umd", "amd", "systemjs"];

/** What SWC's options, and the .swcrc that they extend, say of one file. */
export function describeFile(
  filename: string,
  options: SwcOptions,
  swcrc: string | undefined
): { facts: ModuleFacts & { becomesCommonJs: boolean }; targets: HostTargets } {
  const stored = readSwcrc(swcrc).find((config) => appliesTo(config, filename)) ?? {};
  const given = options as SwcConfig;
  const { isModule } = { ...stored, ...options };
  const format = (given.module ?? stored.module)?.type ?? "es6";
  const isScript = isModule === false || isModule === "commonjs" || isModule === "unknown";
  return {
    facts: {
      lang: langOf(filename, given.jsc?.parser ?? stored.jsc?.parser),
      langIsUnsure: true,
      mayBeCompiled: true,
      sourceType: isScript ? "script" : undefined,
      loads: loadsIn(format, isScript),
      becomesCommonJs: format === "commonjs"
    },
    targets: { stated: [...statedInSwc(given), ...statedInSwc(stored, ".swcrc")] }
  };
}

function loadsIn(format: string, isScript: boolean): ModuleFacts["loads"] {
  if (PAGE_FORMATS.includes(format)) return "if-not-a-guard";
  return isScript ? "if-module-or-commonjs" : "always";
}

function appliesTo({ test, exclude }: SwcConfig, filename: string): boolean {
  const matches = (patterns: string | string[]): boolean =>
    [patterns].flat().some((pattern) => {
      try {
        return new RegExp(pattern).test(filename);
      } catch {
        // Rust's expressions have syntax that JavaScript's lack.
        return false;
      }
    });
  return (!test || matches(test)) && !(exclude && matches(exclude));
}

/** As in SWC, TypeScript's extensions outrank `tsx`. */
function langOf(filename: string, parser?: { syntax?: string; tsx?: boolean }): Lang | undefined {
  if (parser?.syntax !== "typescript" || /\.([cm]?ts|tsx)$/.test(filename)) return undefined;
  return parser.tsx ? "tsx" : "ts";
}
