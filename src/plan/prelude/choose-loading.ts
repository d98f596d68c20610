import type { ModuleHints } from "../../analysis/module-hints.js";
import type { Loads, ModuleFacts } from "../../config/module-facts.js";
import type { Options } from "../../config/options.js";
import type { Plan } from "../plan-rewrites.js";

export type ModuleFormat = "import" | "require";

/** How a file gets its guards. */
export type Loading = ModuleFormat | "inline";

const CAN_LOAD: Record<Loads, (hints: ModuleHints) => boolean> = {
  always: () => true,
  "if-module": ({ syntax }) => syntax === "module",
  "if-module-or-commonjs": ({ syntax }) => syntax === "module" || syntax === "commonjs",
  "if-module-commonjs-or-umd": ({ syntax }) => syntax !== undefined && syntax !== "script",
  "if-it-imports": ({ imports }) => imports !== undefined,
  "if-it-loads-packages": ({ syntax, imports }) => syntax === "commonjs" || imports === "packages",
  "if-not-a-guard": () => false,
  never: () => false
};

/** Whether the options and the host allow the file to import its guards. */
export const canImportGuards = (
  facts: ModuleFacts,
  helpers: Options["helpers"],
  hints: () => ModuleHints
): boolean =>
  helpers === "import" || (helpers !== "inline" && CAN_LOAD[facts.loads ?? "always"](hints()));

export function chooseLoading(
  facts: ModuleFacts,
  helpers: Options["helpers"],
  plan: Plan
): Loading {
  if (plan.enclosures.length > 0 || !canImportGuards(facts, helpers, plan.hints)) return "inline";
  const format = formatOf(facts, plan.hints());
  const importIsUnusable =
    plan.hoistedBy.has("vitest") || (format === "require" && plan.declares("require"));
  return importIsUnusable ? "inline" : format;
}

/** How a file can load another without becoming another kind of file. */
export function formatOf({ sourceType }: ModuleFacts, { syntax }: ModuleHints): ModuleFormat {
  if (sourceType === "module" || syntax === "module") return "import";
  return syntax || sourceType === "script" ? "require" : "import";
}
