import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { ResolvedConfig } from "vite";
import type { Shipped } from "../../pipeline/shipped.js";
import { decode } from "../../util/encoding.js";
import { isFile } from "../../util/paths.js";
import { isBinary } from "../../util/read-file.js";
import type { Build } from "../common/build.js";
import { URL_SCRIPT } from "../common/url-scripts.js";

/** The scripts of `public/`, which Vite copies without showing them to any plugin. */
export function publicScripts(
  { publicDir, build: settings }: ResolvedConfig,
  build: Build
): Shipped[] {
  const isCopied = publicDir && settings.copyPublicDir && !build.facts.targets?.isServer;
  if (!isCopied || !existsSync(publicDir)) return [];
  return readdirSync(publicDir, { recursive: true, encoding: "utf8" })
    .map((name) => path.join(publicDir, name))
    .filter((file) => URL_SCRIPT.test(file) && isFile(file) && !isBinary(file))
    .map((file) => ({
      filename: path.resolve(build.root, settings.outDir, path.relative(publicDir, file)),
      text: () => decode(readFileSync(file)).text,
      isAsset: true,
      isCopied: true,
      sources: () => [{ filename: file }]
    }));
}
