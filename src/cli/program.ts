import { Command, Option } from "commander";
import { version } from "../util/package-root.js";
import { check, type CheckFlags } from "./check.js";
import { FORMATS } from "./print-report.js";
import { rewrite, type RewriteFlags } from "./rewrite.js";
import { addRuleFlags, addTargetFlags, projectFrom, type SharedFlags } from "./shared-flags.js";
import { targets } from "./targets.js";

export function createProgram(): Command {
  const program = new Command("string-ponyfills")
    .description("Finds and guards calls to the String methods that your targets lack.")
    .version(version, "-v, --version")
    .showHelpAfterError("(run with --help for usage)")
    .addHelpText("afterAll", "\nExit codes: 0 clean, 1 findings, 2 could not run.")
    .exitOverride();

  addTargetFlags(program.command("targets"))
    .description("show the methods that the targets lack, and what each costs")
    .argument("[query...]", "a browserslist query")
    .action((words: string[], flags: SharedFlags) => {
      const query = words.length > 0 ? words.join(" ") : flags.targets;
      process.exitCode = targets(
        projectFrom({ ...flags, targets: query }).settingsFor(),
        flags.json ?? false
      );
    });

  addRuleFlags(program.command("check"))
    .description("list what the targets lack: unguarded calls, and built-ins that nothing serves")
    .argument("<paths...>", "files, folders or globs")
    .addOption(
      new Option("--format <name>", "how to print; github gives annotations")
        .choices(FORMATS)
        .default("text")
    )
    .option("--strict", "exit with 1 for anything doubtful, unserved or unread too")
    .option("--all", "show every place, and each use that is excused, with its rule")
    .action(
      async (paths: string[], { format, strict, all, ...flags }: SharedFlags & CheckFlags) => {
        process.exitCode = await check(paths, projectFrom(flags, paths), {
          format: flags.json ? "json" : format,
          strict,
          all
        });
      }
    );

  addRuleFlags(program.command("rewrite"))
    .description("write the files to another folder, with their calls guarded")
    .argument("<paths...>", "files, folders or globs")
    .requiredOption("--out-dir <folder>", "where to write")
    .option("--overwrite", "allow the output to replace the input")
    .option("--pages", "also guard the inline scripts of HTML files")
    .option("--source-maps", "also write a map for each changed file that has none")
    .addOption(
      new Option("--helpers <kind>", "import the guards, or inline them").choices([
        "auto",
        "import",
        "inline"
      ])
    )
    .option("--absolute-imports", "import guards by absolute path")
    .option("--rehearse", "for tests: run the fallbacks, though the engine has its own")
    .option("--debug", "list every site")
    .action(
      (
        paths: string[],
        { outDir, overwrite, sourceMaps, pages, ...flags }: SharedFlags & RewriteFlags
      ) => {
        process.exitCode = rewrite(paths, projectFrom(flags, paths), {
          outDir,
          overwrite,
          sourceMaps,
          pages,
          json: flags.json
        });
      }
    );

  return program;
}
