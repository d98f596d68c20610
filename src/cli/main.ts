#!/usr/bin/env node
import { CommanderError } from "commander";
import { StringPonyfillsError } from "../util/error.js";
import { COULD_NOT_RUN } from "./exit-codes.js";
import { createProgram } from "./program.js";
import { printError, printJson } from "./terminal.js";

// `string-ponyfills check . | head` closes the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

createProgram().parseAsync().catch(reportFailure);

function reportFailure(error: unknown): void {
  const isUsage = error instanceof CommanderError;
  if (!isUsage || error.exitCode !== 0) {
    process.exitCode = COULD_NOT_RUN;
    const { message, stack } = error as Error;
    if (!isUsage) printError(error instanceof StringPonyfillsError ? message : String(stack));
    if (process.argv.includes("--json")) printJson({ errors: [{ message }] });
  }
}
