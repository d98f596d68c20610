// A build's files, wherever they are: in esbuild's result, in Bun's blobs, or on the disk.
import type { BuildOptions, BuildResult, Metafile } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { attachMapUrl, toDataUrl, usableAttachedMap } from "../../emit/maps/attached-map.js";
import { isFile } from "../../util/paths.js";
import { warnOnce } from "../../util/warn-once.js";
import type { Build } from "../common/build.js";

export type Finished = BuildResult & { outputs?: (Blob & { path: string })[] };

export interface OutputFile {
  filename: string;
  bytes: Buffer;
  /** The file that it is a copy of. */
  source?: string;
  replace(bytes: Buffer): void;
}

export async function outputsOf(
  { outputs, outputFiles }: Finished,
  metafile: Metafile | undefined,
  { write, outdir }: BuildOptions,
  root: string
): Promise<OutputFile[]> {
  const fileOf = (
    name: string,
    given: Uint8Array,
    held?: { contents: Uint8Array }
  ): OutputFile => ({
    filename: path.resolve(root, name),
    bytes: Buffer.from(given),
    replace(bytes) {
      this.bytes = bytes;
      if (held) held.contents = bytes;
      if (outputs ? outdir : write) writeFileSync(this.filename, bytes);
      else if (!held)
        warnOnce(`${name} is not guarded, as Bun lets no plugin change it. Set "outdir".`);
    }
  });
  if (outputs)
    return Promise.all(
      outputs.map(async (blob) => fileOf(blob.path, new Uint8Array(await blob.arrayBuffer())))
    );
  if (outputFiles) return outputFiles.map((file) => fileOf(file.path, file.contents, file));
  const written = Object.keys(metafile?.outputs ?? {}).map((name) => path.resolve(root, name));
  return written.filter(isFile).map((file) => fileOf(file, readFileSync(file)));
}

/** For a build whose modules we could not be shown. */
export function guardBundle(build: Build, script: OutputFile, all: OutputFile[]): void {
  const { filename } = script;
  const code = script.bytes.toString();
  const mapFile = all.find((one) => one.filename === `${filename}.map`);
  const inputSourceMap = mapFile?.bytes.toString() ?? usableAttachedMap(code, filename);
  const output = build.rewrite(
    { code, filename, loads: "never" },
    { helpers: "inline", sourceMaps: Boolean(inputSourceMap), inputSourceMap }
  );
  if (!output) return;
  mapFile?.replace(Buffer.from(JSON.stringify(output.map)));
  script.replace(
    Buffer.from(
      output.map && !mapFile ? attachMapUrl(output.code, toDataUrl(output.map)) : output.code
    )
  );
}
