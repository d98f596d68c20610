import path from "node:path";
import { judgedBySource } from "../../dist/esm/src/audit/verdicts.js";
import { Project } from "../../dist/esm/src/config/project.js";
import { forOutput } from "../../dist/esm/src/config/settings.js";
import { auditFile } from "../../dist/esm/src/pipeline/audit-file.js";
import { readBuild } from "../../dist/esm/src/pipeline/build-reading.js";

const ROOT = path.resolve("/app");

/** The labelled uses of a build, which is the code of one file or several files by their names. */
export async function usesIn(build, options) {
  const settings = new Project(options, ROOT).settingsFor();
  const texts = typeof build === "string" ? { "main.js": build } : build;
  const files = Object.entries(texts).map(([name, code]) => {
    const filename = path.join(ROOT, name);
    const audit = () => auditFile({ filename, code }, forOutput(settings));
    return { filename, text: () => code, audit };
  });
  return (await readBuild(files)).flatMap(({ file, uses }) =>
    uses.map((use) => judgedBySource(use, file.filename, settings))
  );
}
