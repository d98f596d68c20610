// The child process that reads a finished build of Next. It is sent a `NextBuild` on its standard input.
import { readFileSync } from "node:fs";
import path from "node:path";
import { messageOf } from "../../util/error.js";
import { shownFrom } from "../../util/paths.js";
import { Build } from "../common/build.js";
import { fromPlain } from "../webpack-family/plain-options.js";
import { type NextBuild, VERDICT_FAILS } from "./next-end.js";
import { nextSyntaxTarget } from "./next-syntax.js";
import { type Folder, filesIn } from "./folder.js";
import { Website } from "./website.js";
import { turbopackSources } from "./turbopack-sources.js";

const STANDARD_INPUT = 0;

async function summarize(next: NextBuild): Promise<void> {
  const { projectDir, distDir, exportDir } = next;
  const build = new Build(fromPlain(next), { root: projectDir });
  const website = new Website(projectDir);
  website.client = { build, target: nextSyntaxTarget(projectDir) };
  for (const [name, sources] of next.chunks) website.chunks.set(name, sources);
  const { ofServer, ofChunk } = turbopackSources(distDir, projectDir);
  website.noteModules([...next.modules, ...ofServer.map(({ filename }) => filename)]);
  const publicDir = path.join(projectDir, "public");
  // A server may write a page again at any time, so only an export's are guarded.
  if (exportDir && !next.hasAdapter) website.finish(withoutChunks(exportDir), { publicDir });
  const folders = exportDir ? [{ path: exportDir }] : [servedFrom(distDir), { path: publicDir }];
  const output = {
    folders,
    publicDir,
    sourcesOf: ofChunk,
    likelySources: ofServer,
    rendersOnDemand: !exportDir
  };
  await website.summarize(output, (summary) => console.info(`string-ponyfills: ${summary}`));
}

function withoutChunks(exportDir: string): Folder {
  const names = filesIn({ path: exportDir }).map((file) => shownFrom(exportDir, file));
  return { path: exportDir, names: names.filter((name) => !name.startsWith("_next/")) };
}

/** The chunks for browsers, and the pages that were rendered ahead. */
function servedFrom(distDir: string): Folder {
  const chunks = filesIn({ path: path.join(distDir, "static") });
  const pages = filesIn({ path: path.join(distDir, "server") }).filter((file) =>
    file.endsWith(".html")
  );
  return {
    path: distDir,
    names: [...chunks, ...pages].map((file) => path.relative(distDir, file))
  };
}

summarize(JSON.parse(readFileSync(STANDARD_INPUT, "utf8")) as NextBuild).catch((error) => {
  console.error(messageOf(error));
  process.exitCode = VERDICT_FAILS;
});
