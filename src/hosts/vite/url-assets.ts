// Vite reads a script that is named by `?url` or `new URL()` straight from the disk. It is guarded once
// Vite has named it or made a data URL of it, so a server's build finds it under the same name.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Plugin } from "vite";
import { isFile } from "../../util/paths.js";
import { guardAsset } from "../common/url-scripts.js";
import { guardEmittedScripts, type OutputBundle } from "../rollup-family/finish.js";
import { type Context, fileOf, type RollupBuild } from "../rollup-family/host.js";

const DATA_URL = /(data:(?:text\/javascript|application\/(?:javascript|node));base64,)([\w+/=]+)/g;
/** The script in `new URL("./job.js", import.meta.url)`. */
const SPECIFIER = /URL\s*\(\s*["'`]([^"'`\n]+\.[cm]?js)(?=[?#"'`])/g;

/** Such a script runs in a page, whichever build emits it. */
export function urlAssetsPlugin(pageOf: (context: Context) => RollupBuild): Plugin {
  async function handler(
    this: Context,
    code: string,
    id: string
  ): Promise<{ code: string; map: null } | null> {
    if (code.search(DATA_URL) < 0 || !isFile(fileOf(id))) return null;
    const files = [fileOf(id), ...(await scriptsNamedIn(id, this))].filter(isFile);
    const changed = code.replace(DATA_URL, (url, start: string, data: string) => {
      const source = Buffer.from(data, "base64");
      const file = files.find((one) => readFileSync(one).equals(source));
      const bytes = file && guardAsset(pageOf(this).build, path.resolve(file), source);
      return bytes ? start + bytes.toString("base64") : url;
    });
    return changed === code ? null : { code: changed, map: null };
  }
  return {
    name: "string-ponyfills:url-assets",
    apply: "build",
    enforce: "post",
    transform: { filter: { code: /(javascript|node);base64,/ }, handler },
    // Before the plugins that compress or sign what is emitted.
    generateBundle: {
      order: "pre",
      handler(_, bundle) {
        // What a worker's build has emitted has no `name` here, and is guarded already.
        guardEmittedScripts(pageOf(this), bundle as OutputBundle, ({ name }) => Boolean(name));
      }
    }
  };
}

function scriptsNamedIn(id: string, context: Context): Promise<string[]> {
  return Promise.all(
    Array.from(readFileSync(fileOf(id), "utf8").matchAll(SPECIFIER), async ([, specifier]) => {
      const beside = path.join(fileOf(id), "..", specifier);
      return isFile(beside)
        ? beside
        : fileOf((await context.resolve(specifier, id, {}).catch(() => null))?.id ?? beside);
    })
  );
}
