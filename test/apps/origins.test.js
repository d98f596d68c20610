// Each package or file that the summary would name for a use, against what the chunk's source map says.
import path from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { Project } from "../../dist/esm/src/config/project.js";
import { judgeShipped } from "../../dist/esm/src/pipeline/judge-shipped.js";
import { createProject } from "../support/project.js";
import { buildApp } from "./build.js";
import { STEPS } from "./steps.js";

const ownerOf = (file) =>
  /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? path.basename(file).split("?")[0];

async function chunksOf(app, folder) {
  const chunks = [];
  const plugins = {
    name: "chunks",
    writeBundle(_, bundle) {
      for (const { type, fileName, code, map, modules } of Object.values(bundle))
        if (type === "chunk" && map) {
          const sources = Object.entries(modules).map(([id, module]) => {
            const compiled = module.code;
            return { filename: id, compiled: () => compiled };
          });
          chunks.push({
            filename: path.join(folder, fileName),
            text: () => code,
            sources: () => sources,
            map: new TraceMap(JSON.stringify(map))
          });
        }
    }
  };
  await buildApp(app, folder, { plugins, sourcemap: true });
  return chunks;
}

test.each(Object.keys(STEPS))("no origin in the %s app is wrong", async (app) => {
  const folder = createProject({}, []);
  const settings = new Project({ targets: "chrome 69" }, folder).settingsFor();
  const { uses } = await judgeShipped(await chunksOf(app, folder), settings, false);
  const open = uses.filter(({ use }) => !use.excuse);
  const claim = ({ output, use }, file) =>
    `${path.basename(output.filename)} has ${use.feature} from ${ownerOf(file)}`;

  const mapped = new Set(
    open.map((traced) => {
      const { line, column } = traced.use;
      const { source } = originalPositionFor(traced.output.map, { line, column: column - 1 });
      return claim(traced, source ?? "");
    })
  );
  // A map leaves out the bundler's own modules.
  const named = open.filter(
    ({ filename, output }) => filename !== output.filename && !filename.startsWith("\0")
  );
  const claims = new Set(named.map((traced) => claim(traced, traced.filename)));
  expect([...claims].filter((one) => !mapped.has(one))).toEqual([]);
  // To name nothing would never be wrong.
  expect(claims.size).toBeGreaterThan(mapped.size / 3);
});
