import { type Command, InvalidArgumentError, Option } from "commander";
import path from "node:path";
import type { Options } from "../config/options.js";
import { ownFolderFor } from "../config/package-options.js";
import { Project } from "../config/project.js";
import { validateOptions } from "../config/validate-options.js";

export interface SharedFlags extends Omit<Options, "extensions"> {
  extension?: Record<string, string>;
  json?: boolean;
}

const appendNames = (list: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...list.split(",").map((name) => name.trim())
];

function appendExtension(
  pair: string,
  earlier: Record<string, string> = {}
): Record<string, string> {
  const [, name, specifier] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
  if (!name) throw new InvalidArgumentError("Write it as fulltrim=./fulltrim.js.");
  return { ...earlier, [name]: specifier };
}

export function addTargetFlags(command: Command): Command {
  return command
    .option("--targets <query>", "a browserslist query (default: your browserslist config)")
    .option("--config-path <folder>", "where the search for a browserslist config starts")
    .option("--browserslist-env <name>", "the section of the browserslist config to use")
    .option("--ignore-browserslist-config", "use browserslist's defaults instead")
    .option(
      "--include <methods>",
      "methods to guard whatever the targets, with commas",
      appendNames
    )
    .option("--exclude <methods>", "methods never to guard, with commas", appendNames)
    .option("--beyond-strings", "also serve Object.hasOwn, flat, globalThis and their like")
    .option("--arrays", "serve at and includes on arrays too, as by default")
    .option("--no-arrays", "never serve arrays")
    .option("--json", "print JSON");
}

export function addRuleFlags(command: Command): Command {
  return addTargetFlags(command)
    .addOption(
      new Option("--normalize <when>", "when to guard x.normalize()").choices(["auto", "always"])
    )
    .option(
      "--extension <name=module>",
      "a string method of your own; may be repeated",
      appendExtension
    );
}

/** In a monorepo, the package.json that is nearest to the first path counts. */
export function projectFrom(
  { extension, json: _json, ...options }: SharedFlags,
  [first = "."]: string[] = []
): Project {
  const complete = { ...options, extensions: extension };
  validateOptions(complete);
  const root = process.cwd();
  return new Project(complete, root, { packageFolder: ownFolderFor(path.resolve(first), root) });
}
