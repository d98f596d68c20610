// `next build web` runs in the folder above the project, and Next does not tell a config where it is.
import callsites from "callsites";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the config file that is calling. */
export function nextProjectDir(): string {
  const caller = callsites()
    .map((site) => site.getFileName() ?? "")
    .find((file) => path.basename(file).startsWith("next.config."));
  if (!caller) return process.cwd();
  return path.dirname(caller.startsWith("file:") ? fileURLToPath(caller) : caller);
}
